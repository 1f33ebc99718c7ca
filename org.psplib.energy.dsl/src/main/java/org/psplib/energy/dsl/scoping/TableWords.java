package org.psplib.energy.dsl.scoping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.ColumnOption;
import org.psplib.energy.dsl.energy.DatesOption;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.HoldOption;
import org.psplib.energy.dsl.energy.PerOption;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.energy.SheetOption;
import org.psplib.energy.dsl.energy.StampsOption;
import org.psplib.energy.dsl.energy.UnitOption;
import org.psplib.energy.dsl.energy.ZoneOption;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Selection;
import org.psplib.energy.tables.cells.StampSide;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.Zones;

/** The words after a table's name: what they tell its reader, and how the reader's remedies become quick fixes. */
public final class TableWords {
    /** Marks the data of a problem that is a remedy, and not a replacement for the marked text. */
    private static final String REMEDY = "table words:";

    private TableWords() {}

    public static Optional<String> sheetIn(List<? extends EObject> options) {
        return first(options, SheetOption.class).map(SheetOption::getSheet);
    }

    public static Optional<String> columnOf(Series series) {
        return first(series.getOptions(), ColumnOption.class).map(ColumnOption::getColumn);
    }

    static Optional<DateOrder> dateOrderIn(List<? extends EObject> options) {
        return first(options, DatesOption.class).flatMap(TableWords::orderOf);
    }

    private static Optional<DateOrder> orderOf(DatesOption option) {
        return Arrays.stream(DateOrder.values())
                .filter(order -> order.first().equals(option.getLeading()))
                .findFirst();
    }

    /** Leaves out words that make no sense; the validator marks those. */
    public static TableOptions optionsOf(Series series) {
        List<? extends EObject> options = series.getOptions();
        return new TableOptions(
                first(options, ZoneOption.class).map(ZoneOption::getZone).flatMap(Zones::stated),
                first(options, StampsOption.class).map(option -> option.isEnd() ? StampSide.END : StampSide.START),
                dateOrderIn(options),
                first(options, HoldOption.class).isPresent(),
                Optional.empty(),
                Selection.ALL);
    }

    public static boolean concernsTimes(EObject option) {
        return Stream.of(Remedy.Topic.ZONE, Remedy.Topic.STAMPS, Remedy.Topic.DATES, Remedy.Topic.HOLDING)
                .anyMatch(topic -> concerns(option, topic));
    }

    public static boolean concerns(EObject option, Remedy.Topic topic) {
        return switch (topic) {
            case SHEET -> option instanceof SheetOption;
            case COLUMN -> option instanceof ColumnOption;
            case UNIT -> option instanceof UnitOption || option instanceof PerOption;
            case ZONE -> option instanceof ZoneOption;
            case STAMPS -> option instanceof StampsOption;
            case DATES -> option instanceof DatesOption;
            case HOLDING -> option instanceof HoldOption;
            case HEADERS, DATES_END -> false;
        };
    }

    /** What is wrong with the words themselves, whatever the table holds. */
    public static List<Problem> problemsOf(List<? extends EObject> options) {
        List<Problem> problems = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (EObject option : options) {
            if (!seen.add(option.eClass())) {
                problems.add(Problem.error(
                                Place.of(option),
                                IssueCodes.REPEATED_STATEMENT,
                                "The file has such an option already. Remove one.")
                        .withData(List.of("")));
            } else if (option instanceof DatesOption dates
                    && dates.getLeading() != null
                    && orderOf(dates).isEmpty()) {
                problems.add(Problem.error(
                                Place.of(option, EnergyPackage.Literals.DATES_OPTION__LEADING),
                                IssueCodes.BAD_TIME,
                                "Only the day or the month needs to be named. Write day or month.")
                        .withData(List.of("day", "month")));
            }
        }
        return problems;
    }

    /** A problem in the table, shown at the place that names its file. */
    public static Problem problem(Place place, String file, String code, TableProblem found) {
        Diagnostic cause = found.diagnostic();
        int line = cause.location().line();
        return new Problem(
                place,
                cause.isError(),
                code,
                "In " + file + (line == 0 ? "" : ":" + line) + ": " + cause.message(),
                found.remedies().stream()
                        .map(remedy -> REMEDY + remedy.topic() + " " + remedy.words())
                        .toList());
    }

    /** The remedy in one item of a problem's data. */
    public static Optional<Remedy> remedyIn(String data) {
        return Arrays.stream(Remedy.Topic.values())
                .filter(topic -> data.startsWith(REMEDY + topic + " "))
                .map(topic -> new Remedy(topic, data.substring((REMEDY + topic + " ").length())))
                .findFirst();
    }

    private static <T> Optional<T> first(List<? extends EObject> options, Class<T> type) {
        return options.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}

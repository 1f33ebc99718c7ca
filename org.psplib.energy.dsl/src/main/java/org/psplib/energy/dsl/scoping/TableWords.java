package org.psplib.energy.dsl.scoping;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.ColumnOption;
import org.psplib.energy.dsl.energy.DatesEndOption;
import org.psplib.energy.dsl.energy.DatesOption;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.FilterOption;
import org.psplib.energy.dsl.energy.HeadersOption;
import org.psplib.energy.dsl.energy.HoldOption;
import org.psplib.energy.dsl.energy.PerOption;
import org.psplib.energy.dsl.energy.RoleHeader;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.energy.SheetOption;
import org.psplib.energy.dsl.energy.StampsOption;
import org.psplib.energy.dsl.energy.UnitOption;
import org.psplib.energy.dsl.energy.ZoneOption;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.problems.Suggestions;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Selection;
import org.psplib.energy.tables.cells.StampSide;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.Zones;
import org.psplib.energy.tables.orders.OrderColumn;
import org.psplib.energy.tables.series.SeriesRole;

/** The words after a table's name: what they tell its reader, and how the reader's remedies become quick fixes. */
public final class TableWords {
    /** Marks the data of a problem that is a remedy, and not a replacement for the marked text. */
    private static final String REMEDY = "table words:";

    private TableWords() {}

    public static Optional<String> sheetIn(List<? extends EObject> options) {
        return first(options, SheetOption.class).map(SheetOption::getSheet);
    }

    /** The series to add up; none where the file's only one is meant. */
    public static List<String> columnsIn(List<? extends EObject> options) {
        return first(options, ColumnOption.class)
                .map(option -> List.copyOf(option.getColumns()))
                .orElse(List.of());
    }

    /** The words that {@code with} takes in the statement that holds it. */
    public static List<String> rolesIn(EObject statement) {
        return statement instanceof Series
                ? Arrays.stream(SeriesRole.values()).map(SeriesRole::word).toList()
                : Arrays.stream(OrderColumn.values()).map(OrderColumn::word).toList();
    }

    private static Selection selectionIn(List<? extends EObject> options) {
        Selection selection = Selection.ALL;
        for (EObject option : options) {
            if (option instanceof HeadersOption named) {
                for (RoleHeader column : named.getHeaders()) {
                    if (column.getHeader() != null
                            && rolesIn(option.eContainer()).contains(roleOf(column))) {
                        selection = selection.with(column.getRole(), column.getHeader());
                    }
                }
            } else if (option instanceof FilterOption filter
                    && filter.getHeader() != null
                    && !filter.getValues().isEmpty()) {
                selection = selection.where(filter.getHeader(), filter.getValues());
            }
        }
        return selection;
    }

    private static String roleOf(RoleHeader column) {
        return Objects.requireNonNullElse(column.getRole(), "");
    }

    private static Optional<Duration> timeOf(DatesEndOption option) {
        return Optional.ofNullable(option.getTime())
                .filter(clock -> clock.matches("([01]?\\d|2[0-3]):[0-5]\\d|24:00"))
                .map(clock -> Duration.parse("PT" + clock.replace(':', 'H') + "M"));
    }

    private static Optional<DateOrder> dateOrderIn(List<? extends EObject> options) {
        return first(options, DatesOption.class).flatMap(TableWords::orderOf);
    }

    private static Optional<DateOrder> orderOf(DatesOption option) {
        return Arrays.stream(DateOrder.values())
                .filter(order -> order.first().equals(option.getLeading()))
                .findFirst();
    }

    /** Leaves out words that make no sense; the validator marks those. */
    public static TableOptions optionsIn(List<? extends EObject> options) {
        return new TableOptions(
                first(options, ZoneOption.class).map(ZoneOption::getZone).flatMap(Zones::stated),
                first(options, StampsOption.class).map(option -> option.isEnd() ? StampSide.END : StampSide.START),
                dateOrderIn(options),
                first(options, HoldOption.class).isPresent(),
                first(options, DatesEndOption.class).flatMap(TableWords::timeOf),
                selectionIn(options));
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
            case HEADERS -> option instanceof HeadersOption;
            case DATES_END -> option instanceof DatesEndOption;
        };
    }

    /** What is wrong with the words themselves, whatever the table holds. */
    public static List<Problem> problemsOf(List<? extends EObject> options) {
        List<Problem> problems = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (EObject option : options) {
            if (!seen.add(option.eClass()) && !(option instanceof FilterOption)) {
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
            } else if (option instanceof DatesEndOption end
                    && end.getTime() != null
                    && timeOf(end).isEmpty()) {
                problems.add(Problem.error(
                        Place.of(option, EnergyPackage.Literals.DATES_END_OPTION__TIME),
                        IssueCodes.BAD_TIME,
                        end.getTime() + " is no time of day. Write a time from 00:00 to 24:00."));
            } else if (option instanceof HeadersOption headers) {
                problems.addAll(problemsOf(headers));
            } else if (option instanceof ZoneOption zone
                    && zone.getZone() != null
                    && Zones.stated(zone.getZone()).isEmpty()) {
                problems.add(
                        ZoneNames.unknown(zone.getZone(), Place.of(option, EnergyPackage.Literals.ZONE_OPTION__ZONE)));
            }
        }
        return problems;
    }

    private static List<Problem> problemsOf(HeadersOption option) {
        List<Problem> problems = new ArrayList<>();
        List<String> roles = rolesIn(option.eContainer());
        Set<String> seen = new HashSet<>();
        for (RoleHeader column : option.getHeaders()) {
            String role = roleOf(column);
            Place place = Place.of(column, EnergyPackage.Literals.ROLE_HEADER__ROLE);
            if (!role.isEmpty() && !roles.contains(role)) {
                List<String> near = Suggestions.near(role, roles);
                problems.add(Problem.error(
                                place,
                                IssueCodes.UNKNOWN_ROLE,
                                "No column of this table can hold '" + role + "'. "
                                        + Suggestions.offer(near, "Write one of " + String.join(", ", roles) + "."))
                        .withData(near));
            } else if (!role.isEmpty() && !seen.add(role)) {
                problems.add(Problem.error(
                        place, IssueCodes.REPEATED_STATEMENT, "'" + role + "' has a column already. Remove one."));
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
                        .toList(),
                found.cell());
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

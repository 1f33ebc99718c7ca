package org.psplib.energy.tables.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.series.SeriesSummary.Question;

/** Reads a series without a project, to show what is in it. */
final class Summaries {
    private static final int ROWS_SHOWN = 4;

    /** One of the series that are added up; most often the only one. */
    record Part(List<Row> rows, int column, Optional<SeriesTimes> times, TableNumbers numbers) {}

    private record Cell(Part part, Row row) {}

    private final SeriesColumn series;
    private final List<Part> parts;
    private final Set<Question> open = new LinkedHashSet<>();
    private final List<String> firstRows = new ArrayList<>();
    private String unit = "";
    private String zone = "";
    private String range = "";
    private String resolution = "";

    Summaries(SeriesColumn series, List<Part> parts) {
        this.series = series;
        this.parts = parts;
    }

    SeriesSummary of(TableOptions options) {
        List<Question> questions = new ArrayList<>();
        try {
            readUnit();
            if (series.isTimed()) {
                readTimes(options);
            } else {
                parts.get(0).rows().stream()
                        .limit(ROWS_SHOWN)
                        .forEach(row -> firstRows.add(sumOf(
                                parts.stream().map(part -> new Cell(part, row)).toList())));
            }
        } catch (InputException e) {
            TableProblem problem = TableProblem.of(e);
            questions.add(new Question(problem.diagnostic().message(), problem.remedies(), true));
        }
        questions.addAll(open);
        return new SeriesSummary(
                series.name(),
                series.count(),
                unit,
                SeriesPurpose.of(series),
                zone,
                range,
                resolution,
                List.copyOf(firstRows),
                List.copyOf(questions));
    }

    private void readUnit() throws InputException {
        StatedUnit price = series.priceUnit();
        unit = series.unit();
        boolean isPrice = Set.of(SeriesPurpose.PRICE, SeriesPurpose.UNKNOWN).contains(SeriesPurpose.of(series));
        if (series.isTimed() && (isPrice ? price.per().isEmpty() : unit.isEmpty())) {
            open.add(new Question(
                    "The file does not state the unit.",
                    isPrice ? PriceUnits.remedies(price, Optional.empty()) : LoadUnits.USUAL,
                    true));
        }
    }

    private void readTimes(TableOptions options) throws InputException {
        TableTimes table = parts.get(0).times().orElseThrow().table();
        NavigableMap<Long, List<Cell>> first = new TreeMap<>();
        List<IntervalIndex> indexes = new ArrayList<>();
        for (Part part : parts) {
            IntervalIndex index = indexOf(part, options);
            indexes.add(index);
            index.intervals().stream()
                    .filter(row ->
                            parts.size() == 1 || !Cells.isMissing(row.row().cell(part.column())))
                    .limit(ROWS_SHOWN)
                    .forEach(row -> first.computeIfAbsent(row.from(), any -> new ArrayList<>())
                            .add(new Cell(part, row.row())));
        }
        ZoneId shown = zone.isEmpty() || table.isDaily() ? ZoneOffset.UTC : ZoneId.of(zone);
        String year = table.columns().isYearly() ? "\\d{4}-(?=\\d\\d-)" : "^$";
        range = (table.columns().isYearly() ? "every year " : "")
                + IntervalIndex.range(indexes, shown).replaceAll(year, "");
        resolution = indexes.get(0).resolution();
        first.entrySet().stream().limit(ROWS_SHOWN).forEach(row -> {
            String time = IntervalIndex.show(row.getKey(), shown).replaceFirst(year, "");
            firstRows.add(
                    (table.isDaily() ? time.substring(time.indexOf(' ') + 1) : time) + "  " + sumOf(row.getValue()));
        });
    }

    private IntervalIndex indexOf(Part part, TableOptions options) throws InputException {
        SeriesTimes written = part.times().orElseThrow();
        Optional<DateOrder> order = written.dateOrder(options);
        if (order.isEmpty()) {
            open.add(new Question("The day or the month may come first.", DateOrder.remedies(), true));
        }
        Timing timing = written.timing(order.orElse(DateOrder.DAY_FIRST), options);
        Optional<ZoneId> known = timing.zone();
        if (known.isEmpty()
                && !written.table().isDaily()
                && !written.table().columns().isYearly()) {
            open.add(new Question(
                    "The file does not state its time zone.", List.of(Remedy.zone(ZoneId.systemDefault())), true));
        }
        // Without a zone the times are shown as written, and the hour that autumn repeats counts once.
        IntervalIndex index = new IntervalIndex(timing, known.orElse(ZoneOffset.UTC), part.column(), Optional.empty());
        zone = known.map(ZoneId::toString).orElse("");
        MeterCounter.showsEnds(timing, index, part.numbers(), part.column())
                .map(doubt ->
                        new Question("A counter in the file shows that the times are ends.", doubt.remedies(), true))
                .or(() -> Doubts.ofStampSide(timing, index)
                        .map(doubt -> new Question(
                                "The times begin one step after midnight, so they may be ends. They are shown as starts.",
                                doubt.remedies(),
                                false)))
                .ifPresent(open::add);
        Stream.concat(timing.unreadable().stream(), known.isPresent() ? index.faults().stream() : Stream.empty())
                .limit(ROWS_SHOWN)
                .forEach(fault -> open.add(new Question(
                        "At " + timing.source().placeOf(fault.row()) + ": " + fault.cause(), fault.remedies(), false)));
        return index;
    }

    private static String sumOf(List<Cell> cells) {
        Rational sum = Rational.ZERO;
        for (Cell cell : cells) {
            try {
                sum = sum.plus(
                        cell.part().numbers().read(cell.row(), cell.part().column()));
            } catch (InputException e) {
                return TableSource.quote(cell.row().cell(cell.part().column()));
            }
        }
        return sum.toString();
    }
}

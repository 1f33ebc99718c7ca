package org.psplib.energy.tables.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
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

    private final SeriesColumn series;
    private final List<Row> rows;
    private final int column;
    private final Optional<SeriesTimes> times;
    private final TableNumbers numbers;
    private final List<Question> open = new ArrayList<>();
    private final List<String> firstRows = new ArrayList<>();
    private String unit = "";
    private boolean isLoad;
    private String zone = "";
    private String range = "";
    private String resolution = "";

    Summaries(SeriesColumn series, List<Row> rows, int column, Optional<SeriesTimes> times, TableNumbers numbers) {
        this.series = series;
        this.rows = rows;
        this.column = column;
        this.times = times;
        this.numbers = numbers;
    }

    SeriesSummary of(TableOptions options) {
        try {
            readUnit();
            if (times.isPresent()) {
                readTimes(times.get(), options);
            } else {
                rows.stream().limit(ROWS_SHOWN).forEach(row -> firstRows.add(valueOf(row)));
            }
        } catch (InputException e) {
            TableProblem problem = TableProblem.of(e);
            open.add(0, new Question(problem.diagnostic().message(), problem.remedies(), true));
        }
        return new SeriesSummary(
                series.name(),
                series.count(),
                unit,
                isLoad,
                zone,
                range,
                resolution,
                List.copyOf(firstRows),
                List.copyOf(open));
    }

    private void readUnit() throws InputException {
        StatedUnit price = series.priceUnit();
        unit = series.unit();
        isLoad = price.isEmpty() && !unit.isEmpty() && !series.looksLikeAPrice();
        if (!isLoad && price.per().isEmpty() && times.isPresent()) {
            open.add(new Question(
                    "The file does not state the unit.", PriceUnits.remedies(price, Optional.empty()), true));
        }
    }

    private void readTimes(SeriesTimes written, TableOptions options) throws InputException {
        Optional<DateOrder> order = written.dateOrder(options);
        if (order.isEmpty()) {
            open.add(new Question("The day or the month may come first.", DateOrder.remedies(), true));
        }
        Timing timing = written.timing(order.orElse(DateOrder.DAY_FIRST), options);
        Optional<ZoneId> known = timing.zone();
        if (known.isEmpty() && !written.table().isDaily()) {
            open.add(new Question(
                    "The file does not state its time zone.", List.of(Remedy.zone(ZoneId.systemDefault())), true));
        }
        // Without a zone the times are shown as written, and the hour that autumn repeats counts once.
        ZoneId shown = known.orElse(ZoneOffset.UTC);
        IntervalIndex index = new IntervalIndex(timing, shown, column, Optional.empty());
        zone = known.map(ZoneId::toString).orElse("");
        range = index.range(shown);
        resolution = index.resolution();
        index.intervals().stream().limit(ROWS_SHOWN).forEach(row -> {
            String time = IntervalIndex.show(row.from(), written.table().isDaily() ? ZoneOffset.UTC : shown);
            firstRows.add((written.table().isDaily() ? time.substring(time.indexOf(' ') + 1) : time) + "  "
                    + valueOf(row.row()));
        });
        Doubts.ofStampSide(timing, index)
                .ifPresent(doubt -> open.add(new Question(
                        "The times begin one step after midnight, so they may be ends. They are shown as starts.",
                        doubt.remedies(),
                        false)));
        Stream.concat(timing.unreadable().stream(), known.isPresent() ? index.faults().stream() : Stream.empty())
                .limit(ROWS_SHOWN)
                .forEach(fault -> open.add(new Question(
                        "At " + timing.source().placeOf(fault.row()) + ": " + fault.cause(), fault.remedies(), false)));
    }

    private String valueOf(Row row) {
        try {
            return numbers.read(row, column).toString();
        } catch (InputException e) {
            return TableSource.quote(row.cell(column));
        }
    }
}

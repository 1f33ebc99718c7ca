package org.psplib.energy.tables.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.StampSide;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;

/** A meter's running total beside the values shows whether their times are starts or ends. */
final class MeterCounter {
    private static final int FEWEST_ROWS = 4;
    private static final int MOST_ROWS = 400;
    /** The share of the energy by which rounding may part a counter from its values. */
    private static final double ROUNDING = 0.05;

    private MeterCounter() {}

    /** A counter that has already risen by each row's value at that row's time, where nothing else tells the side. */
    static Optional<TableProblem> showsEnds(Timing timing, IntervalIndex index, TableNumbers numbers, int column) {
        if (timing.side().isPresent()
                || timing.holds()
                || timing.stamps().get(0).period() >= 0) {
            return Optional.empty();
        }
        Layout layout = timing.table().layout();
        List<Row> rows =
                index.intervals().stream().limit(MOST_ROWS).map(Interval::row).toList();
        double[] values = read(rows, numbers, column);
        List<Remedy> remedies = List.of(StampSide.END.remedy(), StampSide.START.remedy());
        return layout.columns(ColumnKind.NUMBER).stream()
                .filter(other -> other != column)
                .filter(other -> {
                    double[] counter = read(rows, numbers, other);
                    double asEnds = misfit(counter, values, 0);
                    return asEnds < ROUNDING && misfit(counter, values, 1) > 2 * asEnds + 1e-6;
                })
                .findFirst()
                .map(counter -> timing.source()
                        .warning(
                                TableCodes.TIME,
                                "The counter " + TableSource.quote(layout.name(counter))
                                        + " shows that each time is the end of its interval, but the times are read"
                                        + " as starts. After the file's name, write " + Remedy.listed(remedies) + ".",
                                remedies));
    }

    static boolean onlyRises(List<Row> rows, TableNumbers numbers, int column) {
        double[] values = Arrays.stream(read(rows.subList(0, Math.min(rows.size(), MOST_ROWS)), numbers, column))
                .filter(Double::isFinite)
                .toArray();
        return values.length >= FEWEST_ROWS
                && values[0] < values[values.length - 1]
                && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
    }

    /** How far the counter's steps are from a multiple of the values so many rows earlier, as a share of its rise. */
    private static double misfit(double[] counter, double[] values, int earlier) {
        int[] rows = IntStream.range(1, counter.length)
                .filter(i -> Double.isFinite(counter[i] - counter[i - 1] + values[i - earlier]))
                .toArray();
        double rise = Arrays.stream(rows)
                .mapToDouble(i -> counter[i] - counter[i - 1])
                .sum();
        double total = Arrays.stream(rows).mapToDouble(i -> values[i - earlier]).sum();
        if (rows.length < FEWEST_ROWS - 1 || rise <= 0 || total <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return Arrays.stream(rows)
                        .mapToDouble(i -> Math.abs(counter[i] - counter[i - 1] - values[i - earlier] * rise / total))
                        .sum()
                / rise;
    }

    private static double[] read(List<Row> rows, TableNumbers numbers, int column) {
        return rows.stream()
                .mapToDouble(row -> {
                    try {
                        return TableNumbers.looksLikeOne(row.cell(column))
                                ? numbers.read(row, column).doubleValue()
                                : Double.NaN;
                    } catch (InputException e) {
                        // Reading the series itself reports a bad number.
                        return Double.NaN;
                    }
                })
                .toArray();
    }
}

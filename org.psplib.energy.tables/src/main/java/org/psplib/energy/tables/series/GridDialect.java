package org.psplib.energy.tables.series;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;

/** Rows and columns, from text or from a sheet. Finds where the titles end and the data begins. */
final class GridDialect {
    private GridDialect() {}

    /** Takes a table with no preamble. */
    static Table read(Table all) throws InputException {
        List<Row> rows = all.rows();
        if (OmieDialect.recognises(rows)) {
            return OmieDialect.read(all.source(), rows, all.separator());
        }
        if (Nem12Dialect.recognises(rows)) {
            return Nem12Dialect.read(all);
        }
        Optional<Table> solar = PvgisDialect.read(all);
        return solar.isPresent() ? solar.get() : HoursAcross.turned(all).orElseGet(() -> asWritten(all));
    }

    /** With the columns as they stand, even where each is an hour of the day. */
    static Table asWritten(Table all) {
        List<Row> rows = all.rows();
        int first = firstDataRow(rows);
        return new Table(all.source(), rows.subList(0, first), rows.subList(first, rows.size()), all.separator());
    }

    /** Whether the first rows of a sheet look like a series, and not like notes. */
    static boolean holdsValues(Table preview) {
        try {
            Layout layout = new Layout(read(preview), Map.of());
            return !layout.valueColumns().isEmpty()
                    && layout.table.rows().size() > 1
                    && TimeColumns.find(layout).isPresent();
        } catch (InputException e) {
            // If this is the sheet that is meant, reading it whole reports the cause.
            return true;
        }
    }

    /** The first row that holds a time, or else a number, in the column where most rows do. */
    private static int firstDataRow(List<Row> rows) {
        List<Row> sample = ColumnKind.sample(rows.stream()
                .filter(row -> row.cells().stream().anyMatch(Cells::hasDigit))
                .toList());
        int width = sample.stream().mapToInt(Row::width).max().orElse(0);
        List<ColumnKind> kinds = IntStream.range(0, width)
                .mapToObj(column -> ColumnKind.of(sample, column))
                .toList();
        for (ColumnKind wanted : List.of(ColumnKind.STAMP, ColumnKind.CLOCK, ColumnKind.DATE, ColumnKind.NUMBER)) {
            for (int column = 0; column < width; column++) {
                if (kinds.get(column) == wanted && ColumnKind.isMostlyFilled(sample, column)) {
                    return firstRowWith(rows, column, wanted, kinds);
                }
            }
        }
        return 0;
    }

    /** A title may hold a time too, such as that of the download. A row that names the values then follows it. */
    private static int firstRowWith(List<Row> rows, int key, ColumnKind wanted, List<ColumnKind> kinds) {
        List<Integer> numbers = IntStream.range(0, kinds.size())
                .filter(column -> kinds.get(column) == ColumnKind.NUMBER)
                .boxed()
                .toList();
        Predicate<Row> timed = row -> ColumnKind.of(row.cell(key)) == wanted
                || (wanted == ColumnKind.STAMP
                        && ColumnKind.of(row.cell(key)) == ColumnKind.DATE
                        && hasNumber(row, numbers));
        int first = IntStream.range(0, rows.size())
                .filter(i -> timed.test(rows.get(i)))
                .findFirst()
                .orElse(0);
        int full = IntStream.range(first, rows.size())
                .filter(i -> timed.test(rows.get(i)) && hasNumber(rows.get(i), numbers))
                .findFirst()
                .orElse(first);
        for (int i = full - 1; i > first; i--) {
            if (!timed.test(rows.get(i))) {
                return i + 1;
            }
        }
        return first;
    }

    private static boolean hasNumber(Row row, List<Integer> columns) {
        return columns.stream().anyMatch(column -> ColumnKind.of(row.cell(column)) == ColumnKind.NUMBER);
    }
}

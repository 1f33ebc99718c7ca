package org.psplib.energy.tables.series;

import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.CsvText;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableSource;

/** Finds where the titles end and the data begins. */
final class CsvDialect {
    private CsvDialect() {}

    static Table read(TableSource source) throws InputException {
        Table all = CsvText.read(source);
        List<Row> rows = all.rows();
        if (OmieDialect.recognises(rows)) {
            return OmieDialect.read(source, rows, all.separator());
        }
        int first = firstDataRow(rows);
        return new Table(source, rows.subList(0, first), rows.subList(first, rows.size()), all.separator());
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
                    int key = column;
                    return IntStream.range(0, rows.size())
                            .filter(i -> ColumnKind.of(rows.get(i).cell(key)) == wanted)
                            .findFirst()
                            .orElse(0);
                }
            }
        }
        return 0;
    }
}

package org.psplib.energy.tables.series;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.CsvText;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableFile;
import org.psplib.energy.tables.cells.TableSource;

/** The headers and cells of any table, to offer them before it is known what the table means. */
public final class TableOutline {
    private static final int MOST_TITLE_ROWS = 50;
    private static final int MOST_OFFERED = 200;

    private final Row header;
    private final List<Row> rows;

    /** The header is the first of the rows near the top that have the most words. */
    private TableOutline(Table table) {
        List<Row> all =
                Stream.concat(table.preamble().stream(), table.rows().stream()).toList();
        header = all.stream()
                .limit(MOST_TITLE_ROWS)
                .max(Comparator.comparingLong(row -> row.cells().stream()
                        .filter(cell -> ColumnKind.of(cell) == ColumnKind.TEXT)
                        .count()))
                .orElse(new Row(0, List.of()));
        rows = all.subList(all.indexOf(header) + 1, all.size());
    }

    public static TableOutline of(Path file, Optional<String> sheet) throws InputException {
        TableFile stored = TableFile.open(file);
        if (stored.isWorkbook()) {
            return new TableOutline(stored.sheet(
                    sheet, preview -> preview.rows().stream().anyMatch(row -> row.width() > 1)));
        }
        TableSource source = stored.text(sheet);
        return new TableOutline(
                switch (source.format()) {
                    case JSON -> JsonDialect.read(source);
                    case XML -> XmlDialect.read(source);
                    case CSV, WORKBOOK -> CsvText.read(source);
                });
    }

    /** Without those that a reader of JSON or XML has made up. */
    public List<String> headers() {
        return header.cells().stream()
                .filter(cell -> !cell.isEmpty() && !(header.number() == 0 && cell.startsWith("(")))
                .distinct()
                .toList();
    }

    /** The first of the different cells in a column. */
    public List<String> cellsUnder(String name) {
        int column = header.cells().stream().map(Cells::comparable).toList().indexOf(Cells.comparable(name));
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(MOST_OFFERED)
                .toList();
    }
}

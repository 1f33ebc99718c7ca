package org.psplib.energy.tables.series;

import java.util.List;
import java.util.Optional;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;

/** A table without times. Nothing would show a skipped or shifted row later, so its rules are strict. */
final class PlainList {
    private PlainList() {}

    static List<Row> rows(Layout layout) throws InputException {
        TableSource source = layout.table.source();
        List<Row> all = layout.table.rows();
        boolean endsInTotal =
                all.size() > 1 && TotalRows.isLabelled(all.get(all.size() - 1)) && !TotalRows.isLabelled(all.get(0));
        List<Row> rows = endsInTotal ? all.subList(0, all.size() - 1) : all;
        for (Row above : layout.table.preamble()) {
            String cell = above.cell(layout.valueColumns().get(0));
            if (above.number() > 0 && !cell.isEmpty() && isDamagedValue(cell)) {
                throw source.error(
                        above,
                        TableCodes.NUMBER,
                        TableSource.quote(cell) + " is neither a header nor a number. Correct it.");
            }
        }
        for (int column : layout.columns(ColumnKind.TEXT)) {
            String cell = rows.get(0).cell(column);
            if (cell.matches(".*\\d[-:/.h]\\d.*|.*\\d{4}.*")
                    || Cells.words(layout.name(column)).matches(".*(time|date|datum|fecha|zeit|hour).*")) {
                throw notATime(layout, column);
            }
        }
        if (!layout.dateParts().isEmpty()) {
            throw notATime(layout, layout.dateParts().get(0));
        }
        for (int column : layout.counters()) {
            int base = rows.get(0).cell(column).equals("0") ? 0 : 1;
            for (int i = 0; i < rows.size(); i++) {
                if (!rows.get(i).cell(column).matches("0*" + (base + i))) {
                    throw source.error(
                            rows.get(i),
                            TableCodes.GAP,
                            "Row number " + (base + i) + " should come here, not "
                                    + TableSource.quote(rows.get(i).cell(column))
                                    + ". Number the rows from 0 or 1 without gaps, or give times like 2026-03-02 06:00.");
                }
            }
        }
        Optional<Row> overlong =
                rows.stream().filter(layout.extraCellsAmong(rows)).findFirst();
        if (overlong.isPresent()) {
            throw Layout.extraCells(overlong.get()).asError(source);
        }
        return rows;
    }

    private static boolean isDamagedValue(String cell) {
        long letters = cell.chars().filter(Character::isLetter).count();
        return (Cells.isMissing(cell) && !cell.startsWith("---"))
                || cell.matches("(?i)#[A-Z/0]+[!?]|[-+]?inf(inity)?|(\\p{L}+ )?[-+~<>]?\\d+[.,]\\d+")
                || (letters == 0 && cell.chars().anyMatch(Character::isDigit))
                || cell.matches("[-+]?\\d+[.,]\\d+ ?\\S*")
                || (letters <= 2 && Cells.hasDigit(cell) && !cell.matches("\\p{L}{1,2}\\d"));
    }

    private static InputException notATime(Layout layout, int column) {
        Row row = layout.table.rows().get(0);
        return layout.table
                .source()
                .error(
                        row,
                        TableCodes.TIME,
                        TableSource.quote(row.cell(column)) + " is not a date or time that can be read. Write it like"
                                + " 2026-03-02 06:00.");
    }
}

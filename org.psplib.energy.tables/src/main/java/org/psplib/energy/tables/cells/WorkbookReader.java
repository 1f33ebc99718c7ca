package org.psplib.energy.tables.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.psplib.energy.formats.InputException;

/** Reads one sheet of an {@code .xlsx} workbook. */
final class WorkbookReader {
    private static final int PREVIEWED_ROWS = 80;
    private static final int MOST_SHEETS = 100;

    private final String file;
    private final ReadableWorkbook workbook;

    private WorkbookReader(String file, ReadableWorkbook workbook) {
        this.file = file;
        this.workbook = workbook;
    }

    static List<String> sheets(String file, byte[] bytes) throws InputException {
        try (ReadableWorkbook workbook = open(file, bytes)) {
            return new WorkbookReader(file, workbook)
                    .visible().stream().map(Sheet::getName).toList();
        } catch (IOException | RuntimeException e) {
            throw damaged(file);
        }
    }

    static Table read(String file, byte[] bytes, Optional<String> name, Predicate<Table> suits) throws InputException {
        try (ReadableWorkbook workbook = open(file, bytes)) {
            WorkbookReader reader = new WorkbookReader(file, workbook);
            return reader.rows(reader.choose(name, suits), Integer.MAX_VALUE);
        } catch (IOException | RuntimeException e) {
            // The library reports a broken part with whatever unchecked exception it runs into.
            throw damaged(file);
        }
    }

    private static ReadableWorkbook open(String file, byte[] bytes) throws IOException, InputException {
        boolean hasStyles = WorkbookLimits.check(TableSource.ofSheet(file, ""), bytes).stream()
                .anyMatch(part -> part.toLowerCase(Locale.ROOT).endsWith("styles.xml"));
        return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(hasStyles, true));
    }

    private static InputException damaged(String file) {
        return TableSource.ofSheet(file, "")
                .error(TableCodes.LAYOUT, "The workbook is damaged or cut off. Download or save it again as .xlsx.");
    }

    private List<Sheet> visible() {
        return workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .limit(MOST_SHEETS)
                .toList();
    }

    private Sheet choose(Optional<String> name, Predicate<Table> suits) throws IOException, InputException {
        Optional<Sheet> named = name.flatMap(wanted -> workbook.getSheets()
                .filter(sheet -> Cells.clean(sheet.getName()).equalsIgnoreCase(Cells.clean(wanted)))
                .findFirst());
        if (named.isPresent()) {
            return named.get();
        }
        List<Sheet> filled = new ArrayList<>();
        List<Sheet> suiting = new ArrayList<>();
        for (Sheet sheet : visible()) {
            Table preview = rows(sheet, PREVIEWED_ROWS);
            if (!preview.rows().isEmpty()) {
                filled.add(sheet);
                if (suits.test(preview)) {
                    suiting.add(sheet);
                }
            }
        }
        List<Sheet> candidates = suiting.isEmpty() ? filled : suiting;
        TableSource source = TableSource.ofSheet(file, "");
        if (candidates.isEmpty()) {
            throw source.error(TableCodes.LAYOUT, "The workbook is empty. Name another file.");
        }
        if (candidates.size() == 1 && name.isEmpty()) {
            return candidates.get(0);
        }
        List<Remedy> remedies =
                candidates.stream().map(sheet -> Remedy.sheet(sheet.getName())).toList();
        throw source.error(
                TableCodes.SHEET,
                name.map(wanted -> "The workbook has no sheet " + TableSource.quote(wanted) + ".")
                                .orElse("The workbook has several sheets.")
                        + " After the file's name, write " + Remedy.listed(remedies) + ".",
                remedies);
    }

    private Table rows(Sheet sheet, int most) throws IOException, InputException {
        TableSource source = TableSource.ofSheet(file, sheet.getName());
        // Values repeat a lot, and one copy of each keeps a large table small.
        Map<String, String> known = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        long count = 0;
        try (Stream<org.dhatim.fastexcel.reader.Row> stored = sheet.openStream()) {
            Iterator<org.dhatim.fastexcel.reader.Row> each = stored.iterator();
            while (rows.size() < most && each.hasNext()) {
                org.dhatim.fastexcel.reader.Row next = each.next();
                List<String> cells = new ArrayList<>();
                for (Cell cell : next) {
                    cells.add(
                            cell == null
                                    ? ""
                                    : known.computeIfAbsent(
                                            SheetCells.text(cell, workbook.isDate1904()), Cells::clean));
                }
                int width = new Row(0, cells).width();
                count += width;
                if (width > TableSource.MOST_COLUMNS) {
                    throw source.tooLarge(TableSource.MOST_COLUMNS, "columns");
                }
                if (count > TableSource.MOST_CELLS) {
                    throw source.tooLarge(TableSource.MOST_CELLS, "cells");
                }
                if (width > 0) {
                    int after = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
                    rows.add(new Row(Math.max(next.getRowNum(), after + 1), List.copyOf(cells.subList(0, width))));
                }
            }
        }
        return new Table(source, List.of(), rows, Table.NO_SEPARATOR);
    }
}

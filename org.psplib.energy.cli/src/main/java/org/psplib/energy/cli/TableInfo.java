package org.psplib.energy.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.psplib.energy.dsl.ide.TypedWords;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.tables.cells.TableFile;
import org.psplib.energy.tables.orders.OrderColumn;
import org.psplib.energy.tables.orders.OrderTable;
import org.psplib.energy.tables.series.SeriesTable;

/** What {@code info} prints for a table: what was read, and the line that reads it in a project. */
final class TableInfo {
    static final String OPTION = "--words";
    static final String IF_ORDERS =
            "If it holds orders, name their columns: " + OPTION + " 'with order \"HEADER\", routing \"HEADER\"'.";

    private final Path file;
    private final Optional<String> column;
    private final String words;

    private TableInfo(Path file, Optional<String> column, String words) {
        this.file = file;
        this.column = column;
        this.words = words;
    }

    static boolean isNamedLikeATable(Path file) {
        return file.toString().matches("(?is).*\\.(csv|tsv|json|xml|xls[xm]?|ods)");
    }

    /** Whether a file of any other name holds values by time, as no project file does. */
    static boolean holdsTimes(Path file) {
        try {
            return !file.toString().endsWith(".energy")
                    && SeriesTable.read(file, Optional.empty()).series().get(0).isTimed();
        } catch (InputException e) {
            // The caller reports why the file is no project.
            return false;
        }
    }

    /**
     * Of a workbook, every sheet that holds series or orders, unless one is named.
     *
     * @param words as they would follow the file's name in a project
     */
    static String of(Path file, Optional<String> named, Optional<String> column, String words) throws InputException {
        TableInfo info = new TableInfo(file, column, words);
        Optional<String> sheet =
                TypedWords.read(words, namesOrders(words), OPTION).sheet().or(() -> named);
        List<String> sheets = TableFile.open(file).sheets();
        if (sheet.isPresent() || sheets.size() < 2) {
            return info.describe(sheet);
        }
        List<String> parts = new ArrayList<>();
        List<InputException> failures = new ArrayList<>();
        for (String name : sheets) {
            try {
                parts.add(info.describe(Optional.of(name)));
            } catch (InputException e) {
                failures.add(e);
                parts.add(TextTable.printable("Sheet " + name + " is not read. "
                                + e.diagnostics().get(0).message()) + "\n");
            }
        }
        if (failures.size() == sheets.size()) {
            throw failures.get(0);
        }
        return String.join("\n", parts);
    }

    private String describe(Optional<String> sheet) throws InputException {
        if (namesOrders(words) || OrderTable.recognises(file, sheet)) {
            return new OrderInfo(file, sheet, TypedWords.read(words, true, OPTION)).text();
        }
        return SeriesInfo.of(file, sheet, column, TypedWords.read(words, false, OPTION));
    }

    /** Whether the words are such as only an order table takes. */
    private static boolean namesOrders(String words) {
        String bare = words.replaceAll("\"(?:\\\\.|[^\"\\\\])*+\"", " ");
        return bare.matches("(?s).*\\bdates\\s+end\\b.*")
                || Arrays.stream(OrderColumn.values())
                        .anyMatch(role -> bare.matches("(?s).*\\b" + role.word() + "\\b.*"));
    }
}

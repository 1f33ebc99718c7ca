package org.psplib.energy.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.TableException;
import org.psplib.energy.tables.cells.TableFile;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.tables.orders.OrderCell;
import org.psplib.energy.tables.orders.OrderColumn;
import org.psplib.energy.tables.orders.OrderRow;
import org.psplib.energy.tables.orders.OrderTable;
import org.psplib.energy.tables.series.SeriesColumn;
import org.psplib.energy.tables.series.SeriesSummary;
import org.psplib.energy.tables.series.SeriesSummary.Question;
import org.psplib.energy.tables.series.SeriesTable;

/** What {@code info} prints for a table: what was read, and the line that reads it in a project. */
final class TableInfo {
    private static final int ORDERS_SHOWN = 5;

    private final Path file;
    private final Optional<String> column;

    private TableInfo(Path file, Optional<String> column) {
        this.file = file;
        this.column = column;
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

    /** Of a workbook, every sheet that holds series or orders, unless one is named. */
    static String of(Path file, Optional<String> sheet, Optional<String> column) throws InputException {
        TableInfo info = new TableInfo(file, column);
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
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Table", file + sheet.map(name -> ", sheet " + name).orElse(""));
        List<String> words = new ArrayList<>(List.of(
                "file",
                Remedy.literal(file.toString().replace(file.getFileSystem().getSeparator(), "/"))));
        sheet.ifPresent(name -> words.add(Remedy.sheet(name).words()));
        return OrderTable.recognises(file, sheet) ? orders(sheet, facts, words) : series(sheet, facts, words);
    }

    private String series(Optional<String> sheet, Map<String, String> facts, List<String> words) throws InputException {
        SeriesTable table = SeriesTable.read(file, sheet);
        List<SeriesColumn> all = table.series();
        SeriesColumn chosen = column.isPresent() ? table.column(column) : likeliest(all);
        SeriesSummary summary = chosen.summary(TableOptions.NONE);
        if (all.size() > 1) {
            words.add(Remedy.column(chosen.name()).words());
        }
        facts.put(
                "Series",
                chosen.name()
                        + (all.size() > 1 && column.isEmpty()
                                ? " (one of " + all.size() + "; --column shows another)"
                                : ""));
        facts.put("Values", summary.count() + (chosen.isTimed() ? "" : ", without times"));
        facts.put("Unit", summary.unit().isEmpty() ? "not stated" : summary.unit());
        if (!summary.range().isEmpty()) {
            facts.put("Zone", summary.zone().isEmpty() ? "not stated" : summary.zone());
            facts.put("Range", summary.range());
            facts.put("Resolution", summary.resolution());
        }
        List<String> notes = new ArrayList<>();
        for (Question question : summary.open()) {
            List<Remedy> answers = question.answers();
            if (question.required() && !answers.isEmpty()) {
                words.add(answers.get(0).words());
                notes.add(question.text() + guess(answers));
            } else {
                notes.add(question.text()
                        + (answers.isEmpty() ? "" : " If need be, add " + Remedy.listed(answers) + "."));
            }
        }
        return TextTable.pairs(facts)
                + section("First rows", summary.firstRows())
                + (all.size() > 1 && column.isEmpty() ? "\n" + listing(all) : "")
                + section(
                        "In a project", List.of((summary.isLoad() ? "base load " : "price ") + String.join(" ", words)))
                + section("To check", notes);
    }

    private static String guess(List<Remedy> answers) {
        return " The line above only guesses " + Remedy.listed(answers.subList(0, 1))
                + (answers.size() == 1
                        ? "."
                        : "; it may be " + Remedy.listed(answers.subList(1, answers.size())) + ".");
    }

    private static SeriesColumn likeliest(List<SeriesColumn> all) {
        return all.stream().filter(SeriesColumn::looksLikeAPrice).findFirst().orElse(all.get(0));
    }

    private static String listing(List<SeriesColumn> all) {
        TextTable list = new TextTable(List.of("Series", "Values", "Unit"));
        all.forEach(series -> list.add(List.of(series.name(), series.count(), series.unit())));
        return list.toString();
    }

    private String orders(Optional<String> sheet, Map<String, String> facts, List<String> words) throws InputException {
        List<String> notes = new ArrayList<>();
        OrderTable table;
        try {
            table = OrderTable.read(file, sheet, TableOptions.NONE);
        } catch (TableException e) {
            if (!e.remedies().equals(DateOrder.remedies())) {
                throw e;
            }
            table = OrderTable.read(file, sheet, TableOptions.NONE.withDates(DateOrder.DAY_FIRST));
            words.add(DateOrder.DAY_FIRST.remedy().words());
            notes.add("The day or the month may come first." + guess(e.remedies()));
        }
        table.warnings().forEach(warning -> notes.add(warning.diagnostic().message()));
        List<OrderRow> rows = table.rows();
        facts.put("Orders", Integer.toString(rows.size()));
        facts.put(
                "Routings",
                rows.stream().map(row -> row.routing().text()).distinct().collect(Collectors.joining(", ")));
        List<OrderColumn> filled = Arrays.stream(OrderColumn.values())
                .filter(part -> rows.stream().anyMatch(row -> row.cell(part).isPresent()))
                .toList();
        TextTable first = new TextTable(filled.stream().map(OrderColumn::word).toList());
        rows.stream()
                .limit(ORDERS_SHOWN)
                .forEach(row -> first.add(filled.stream()
                        .map(part -> row.cell(part).map(OrderCell::text).orElse(""))
                        .toList()));
        return TextTable.pairs(facts)
                + section(
                        "First rows",
                        rows.isEmpty() ? List.of() : first.toString().lines().toList())
                + section("In a project", List.of("orders " + String.join(" ", words)))
                + section("To check", notes);
    }

    private static String section(String heading, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .map(line -> "  " + TextTable.printable(line) + "\n")
                        .collect(Collectors.joining("", "\n" + heading + ":\n", ""));
    }
}

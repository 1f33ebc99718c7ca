package org.psplib.energy.tables.series;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableSource;

/** A CSV or JSON file of prices, or of any other series. Immutable. */
public final class PriceFile {
    private static final int MOST_LISTED = 40;

    private final TableSource source;
    private final List<PriceColumn> columns = new ArrayList<>();

    private PriceFile(Table table) throws InputException {
        source = table.source();
        Layout layout = new Layout(table);
        List<Integer> values = layout.valueColumns();
        if (values.isEmpty()) {
            throw source.error(
                    TableCodes.LAYOUT,
                    "The file has no column of values. Give one value a line, or a time and a value a line.");
        }
        Optional<TimeColumns> times = TimeColumns.find(layout);
        if (times.isEmpty()) {
            List<Row> rows = PlainList.rows(layout);
            layout.requireNoExtraCells(rows);
            add(layout, "", new TableNumbers(table, rows, values), rows, Optional.empty());
            return;
        }
        List<Stamp> stamps = StampReader.read(layout, times.get());
        if (stamps.isEmpty()) {
            throw source.error(TableCodes.TIME, "No row has a time. Write times like 2026-03-02 06:00.");
        }
        layout.requireNoExtraCells(rowsOf(stamps));
        TableNumbers numbers = new TableNumbers(table, rowsOf(stamps), values);
        for (Map.Entry<String, List<Stamp>> group : groups(layout, stamps).entrySet()) {
            Timing timing = Timing.of(layout, times.get(), group.getValue());
            add(layout, group.getKey(), numbers, rowsOf(group.getValue()), Optional.of(timing));
        }
    }

    public static PriceFile read(Path file) throws InputException {
        return parse(TextFiles.read(file), file.toString());
    }

    /** Reads text that {@link TextFiles} has decoded. */
    public static PriceFile parse(String text, String fileName) throws InputException {
        TableSource source = new TableSource(fileName, text);
        if (text.stripLeading().startsWith("<")) {
            throw source.error(TableCodes.LAYOUT, "This is XML or a web page. Download the prices as CSV or JSON.");
        }
        return new PriceFile(source.isJson() ? JsonDialect.read(source) : CsvDialect.read(source));
    }

    /** The names of the columns that hold values. A column without a header is named by its position. */
    public List<String> columns() {
        return columns.stream().map(PriceColumn::name).toList();
    }

    /** The column of this name or full header, in any letter case, or at this position among {@link #columns()}. */
    public PriceColumn column(Optional<String> name) throws InputException {
        String listed =
                columns().stream().limit(MOST_LISTED).map(TableSource::quote).collect(Collectors.joining(", "))
                        + (columns.size() > MOST_LISTED ? " and more" : "");
        if (name.isEmpty()) {
            if (columns.size() == 1) {
                return columns.get(0);
            }
            throw source.error(
                    TableCodes.COLUMN,
                    "The file has several columns: " + listed + ". Choose one, like column "
                            + TableSource.quote(columns.get(0).name()) + ".");
        }
        String wanted = comparable(name.get());
        List<Predicate<PriceColumn>> tests = List.of(
                column -> comparable(column.name()).equals(wanted),
                column -> comparable(column.header()).equals(wanted),
                column -> Integer.toString(columns.indexOf(column) + 1).equals(wanted));
        for (Predicate<PriceColumn> test : tests) {
            List<PriceColumn> found = columns.stream().filter(test).toList();
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        throw source.error(
                TableCodes.COLUMN,
                "The file has no single column " + TableSource.quote(name.get()) + " with values. Choose one of "
                        + listed + ".");
    }

    private static String comparable(String name) {
        return Normalizer.normalize(Cells.clean(name), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private static List<Row> rowsOf(List<Stamp> stamps) {
        return stamps.stream().map(Stamp::row).toList();
    }

    private void add(Layout layout, String group, TableNumbers numbers, List<Row> rows, Optional<Timing> timing)
            throws InputException {
        List<Integer> values = layout.valueColumns();
        List<String> brief =
                values.stream().map(column -> withoutUnit(layout.name(column))).toList();
        for (int i = 0; i < values.size(); i++) {
            String name = Collections.frequency(brief, brief.get(i)) == 1 ? brief.get(i) : layout.name(values.get(i));
            if (name.isEmpty() || columns().contains(name)) {
                name = (name + " " + (i + 1)).strip();
            }
            if (!group.isEmpty()) {
                name = values.size() == 1 ? group : group + " " + name;
            }
            columns.add(new PriceColumn(name, layout, numbers, values.get(i), rows, timing));
            if (columns.size() > TableSource.MOST_COLUMNS) {
                throw source.tooLarge(TableSource.MOST_COLUMNS, "series");
            }
        }
    }

    private static String withoutUnit(String header) {
        String name = header.length() > Cells.LONGEST
                ? header.substring(0, Cells.LONGEST)
                : header.replaceFirst("(?i) ?[(\\[][^()\\[\\]]*wh[)\\]].*", "");
        return name.isEmpty() ? header : name;
    }

    /** A long table gives each time once for each area or auction. The text cells that differ at one time name them. */
    private static Map<String, List<Stamp>> groups(Layout layout, List<Stamp> stamps) {
        Map<List<Object>, Stamp> firstAt = new HashMap<>();
        Set<Integer> keys = new TreeSet<>();
        List<Integer> texts = layout.columns(ColumnKind.TEXT);
        for (Stamp stamp : stamps) {
            Stamp first = firstAt.putIfAbsent(List.of(stamp.time(), stamp.period()), stamp);
            if (first != null) {
                texts.stream()
                        .filter(column ->
                                !first.row().cell(column).equals(stamp.row().cell(column)))
                        .forEach(keys::add);
            }
        }
        // A few repeats are the autumn hour, even if a column tells summer from winter time.
        if (firstAt.size() > 0.9 * stamps.size()) {
            keys.clear();
        }
        return stamps.stream()
                .collect(Collectors.groupingBy(
                        stamp -> keys.stream().map(stamp.row()::cell).collect(Collectors.joining(" ")),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }
}

package org.psplib.energy.tables.orders;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.CsvText;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.RowFilter;
import org.psplib.energy.tables.cells.Selection;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableFile;
import org.psplib.energy.tables.cells.TableSource;

/** Finds the sheet, the separator and the row that hold an order table's headers. */
final class HeaderSearch {
    private static final int MOST_TITLE_ROWS = 50;
    private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',');

    /** The scores of a row that has both required columns. Within each, named headers decide. */
    private static final int BY_STAND_INS = 1000;

    private static final int BY_OWN_HEADERS = 2000;

    private final Selection selection;
    private final Set<String> named;

    HeaderSearch(Selection selection) {
        this.selection = selection;
        named = Stream.concat(
                        selection.headers().values().stream(),
                        selection.filters().stream().map(RowFilter::header))
                .filter(name -> !isLetter(name))
                .map(Cells::comparable)
                .collect(Collectors.toSet());
    }

    /** Whether a name is more likely a column's letter than its header. */
    static boolean isLetter(String name) {
        return name.matches("A?[A-Z]");
    }

    Table cells(TableFile file, Optional<String> sheet) throws InputException {
        if (file.isWorkbook()) {
            return file.bestSheet(
                    sheet, preview -> best(preview.rows()).map(this::score).orElse(0));
        }
        TableSource source = file.text(sheet);
        List<String> top = source.text().lines().limit(MOST_TITLE_ROWS).toList();
        Optional<Character> separator = Optional.empty();
        int most = 0;
        for (char candidate : SEPARATORS) {
            int score = top.stream()
                    .mapToInt(line -> score(split(line, candidate)))
                    .max()
                    .orElse(0);
            if (score > most) {
                most = score;
                separator = Optional.of(candidate);
            }
        }
        return separator.isPresent() ? CsvText.readWithComments(source, separator.get()) : CsvText.read(source);
    }

    boolean findsHeadersIn(Table table) {
        return best(table.rows()).filter(row -> score(row) >= BY_STAND_INS).isPresent();
    }

    /** Where no row looks like one, the first of the widest. Empty for an empty table. */
    Optional<Row> headerOf(Table table) {
        return best(table.rows())
                .or(() -> table.rows().stream().limit(MOST_TITLE_ROWS).max(Comparator.comparingInt(Row::width)));
    }

    private Optional<Row> best(List<Row> rows) {
        return rows.stream()
                .limit(MOST_TITLE_ROWS)
                .max(Comparator.comparingInt(this::score))
                .filter(row -> score(row) > 0);
    }

    private static Row split(String line, char separator) {
        return new Row(
                0,
                Stream.of(line.split("[" + separator + "]", TableSource.MOST_COLUMNS))
                        .map(cell -> cell.replace('"', ' ').strip())
                        .toList());
    }

    private int score(Row row) {
        if (row.width() < 2) {
            return 0;
        }
        List<String> cells = row.cells().stream()
                .filter(cell -> cell.length() <= Cells.LONGEST)
                .toList();
        Set<String> held = named.isEmpty()
                ? Set.of()
                : cells.stream().map(Cells::comparable).filter(named::contains).collect(Collectors.toSet());
        Set<OrderColumn> sure = Stream.concat(
                        cells.stream().flatMap(cell -> OrderColumn.headed(cell).stream()),
                        selection.headers().entrySet().stream()
                                .filter(entry -> held.contains(Cells.comparable(entry.getValue())))
                                .flatMap(entry -> OrderColumn.named(entry.getKey()).stream()))
                .collect(Collectors.toSet());
        if (sure.containsAll(List.of(OrderColumn.ORDER, OrderColumn.ROUTING))) {
            return BY_OWN_HEADERS + held.size();
        }
        List<OrderColumn> likely = Stream.of(OrderColumn.values())
                .filter(column ->
                        sure.contains(column) || column.standInAmong(cells).isPresent())
                .toList();
        // A list of names and products alone may be anything.
        boolean isOrders = likely.containsAll(List.of(OrderColumn.ORDER, OrderColumn.ROUTING))
                && (likely.size() > 2 || !sure.isEmpty());
        return (isOrders ? BY_STAND_INS : 0) + held.size();
    }
}

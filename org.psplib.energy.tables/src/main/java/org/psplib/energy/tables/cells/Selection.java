package org.psplib.energy.tables.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;

/**
 * What a project says about the columns and rows of any table, by {@code with} and {@code where}. A column is named by
 * its header, in any letter case, or else by its letters in a spreadsheet.
 *
 * @param headers the column for each role, such as {@code quantity}; in the order written
 * @param filters a row is kept if it passes them all
 */
public record Selection(Map<String, String> headers, List<RowFilter> filters) {
    public static final Selection ALL = new Selection(Map.of(), List.of());

    private static final int MOST_TITLE_ROWS = 50;
    private static final int MOST_LISTED = 20;

    public Selection {
        headers = Collections.unmodifiableMap(new LinkedHashMap<>(headers));
        filters = List.copyOf(filters);
    }

    public Selection with(String role, String header) {
        Map<String, String> more = new LinkedHashMap<>(headers);
        more.put(role, header);
        return new Selection(more, filters);
    }

    public Selection where(String header, List<String> values) {
        return new Selection(
                headers,
                Stream.concat(filters.stream(), Stream.of(new RowFilter(header, values)))
                        .toList());
    }

    public boolean isEmpty() {
        return headers.isEmpty() && filters.isEmpty();
    }

    /** The first row near the top that holds the most of the headers named; empty where none holds any. */
    public Optional<Row> headerAmong(List<Row> rows) {
        Set<String> named = Stream.concat(
                        headers.values().stream(), filters.stream().map(RowFilter::header))
                .map(Cells::comparable)
                .collect(Collectors.toSet());
        Optional<Row> best = Optional.empty();
        long most = 0;
        for (Row row : rows.subList(0, Math.min(rows.size(), MOST_TITLE_ROWS))) {
            long held = row.cells().stream()
                    .map(Cells::comparable)
                    .distinct()
                    .filter(named::contains)
                    .count();
            if (held > most) {
                most = held;
                best = Optional.of(row);
            }
        }
        return best;
    }

    /** The position of each role's column, from 0. */
    public Map<String, Integer> columnsIn(TableSource source, Row header) throws InputException {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (Map.Entry<String, String> named : headers.entrySet()) {
            columns.put(named.getKey(), column(source, header, named.getValue()));
        }
        return columns;
    }

    /** The positions of the columns that the filters look at. */
    public List<Integer> filteredIn(TableSource source, Row header) throws InputException {
        List<Integer> columns = new ArrayList<>();
        for (RowFilter filter : filters) {
            columns.add(column(source, header, filter.header()));
        }
        return columns;
    }

    /**
     * The rows that pass every filter.
     *
     * @param warnings hears of a filter that no row passes, and of a value that is only a part of some cells
     */
    public List<Row> kept(TableSource source, Row header, List<Row> rows, Consumer<TableProblem> warnings)
            throws InputException {
        List<Row> kept = rows;
        for (RowFilter filter : filters) {
            int column = column(source, header, filter.header());
            Set<String> wanted = filter.values().stream().map(Cells::comparable).collect(Collectors.toSet());
            List<String> cells =
                    kept.stream().map(row -> row.cell(column)).distinct().toList();
            Set<String> passing = cells.stream()
                    .filter(cell -> wanted.contains(Cells.comparable(cell)))
                    .collect(Collectors.toSet());
            // An ERP lists several states in one cell, such as "REL PRT".
            List<String> near = cells.stream()
                    .filter(cell -> !passing.contains(cell))
                    .filter(cell -> Stream.of(Cells.comparable(cell).split("[ ,;]+", -1))
                            .anyMatch(word -> !word.isEmpty() && wanted.contains(word)))
                    .toList();
            if (passing.isEmpty() && !cells.isEmpty()) {
                warnings.accept(source.warning(
                        TableCodes.FILTER,
                        "No row passes '" + filter.words() + "'. The column holds " + listed(cells) + ".",
                        List.of()));
            } else if (!near.isEmpty()) {
                warnings.accept(source.warning(
                        TableCodes.FILTER,
                        "'" + filter.words() + "' compares whole cells, and so leaves out the rows with " + listed(near)
                                + ". To keep them, add these values.",
                        List.of()));
            }
            kept = kept.stream()
                    .filter(row -> passing.contains(row.cell(column)))
                    .toList();
        }
        return kept;
    }

    /** As the language spells it; empty where nothing is said. */
    public String words() {
        String named = headers.entrySet().stream()
                .map(entry -> entry.getKey() + " " + Remedy.literal(entry.getValue()))
                .collect(Collectors.joining(", "));
        return Stream.concat(
                        named.isEmpty() ? Stream.empty() : Stream.of("with " + named),
                        filters.stream().map(RowFilter::words))
                .collect(Collectors.joining(" "));
    }

    private static int column(TableSource source, Row header, String name) throws InputException {
        String wanted = Cells.comparable(name);
        List<Integer> found = IntStream.range(0, header.width())
                .filter(index -> Cells.comparable(header.cell(index)).equals(wanted))
                .boxed()
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.size() > 1) {
            throw source.error(
                    TableCodes.HEADER,
                    "Several columns have the header " + TableSource.quote(name) + ". Name one by its letter: "
                            + listed(found.stream().map(TableSource::letters).toList()) + ".");
        }
        List<String> known =
                header.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return IntStream.range(0, header.cells().size())
                .filter(index -> TableSource.letters(index).equals(name))
                .findFirst()
                .orElseThrow(() -> source.error(
                        TableCodes.HEADER,
                        "No column has the header " + TableSource.quote(name) + ". "
                                + (known.isEmpty()
                                        ? "Name a column by its letter, like \"B\"."
                                        : "The headers are " + listed(known) + ".")));
    }

    private static String listed(List<String> cells) {
        return cells.stream().limit(MOST_LISTED).map(TableSource::quote).collect(Collectors.joining(", "))
                + (cells.size() > MOST_LISTED ? " and " + (cells.size() - MOST_LISTED) + " more" : "");
    }
}

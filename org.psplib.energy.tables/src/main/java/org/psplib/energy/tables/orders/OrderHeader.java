package org.psplib.energy.tables.orders;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Selection;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.Zones;

/** Which column holds what: as the project says, or else by its own header, or else by one that stands in for it. */
final class OrderHeader {
    private static final String ROLES =
            Arrays.stream(OrderColumn.values()).map(OrderColumn::word).collect(Collectors.joining(", "));
    private static final int MOST_LISTED = 20;

    private final TableSource source;
    private final Row row;
    private final Selection selection;
    private final Map<OrderColumn, Integer> columns = new EnumMap<>(OrderColumn.class);
    private final Map<OrderColumn, Integer> clocks = new EnumMap<>(OrderColumn.class);
    private final List<OrderColumn> guessed = new ArrayList<>();
    private final List<Integer> filtered;
    /** No cell of the row is known to be a header. */
    private final boolean isUnproven;

    /** @param likeliest may be the first order of a table without headers, whose columns are named by letter */
    OrderHeader(TableSource source, Row likeliest, Selection selection) throws InputException {
        this.source = source;
        this.selection = selection;
        isUnproven = !selection.headers().isEmpty()
                && selection.headers().values().stream().allMatch(HeaderSearch::isLetter)
                && likeliest.cells().stream()
                        .allMatch(cell -> OrderColumn.headed(cell).isEmpty());
        boolean isOrder = isUnproven
                && likeliest.cells().stream()
                        .map(ColumnKind::of)
                        .anyMatch(kind -> kind != ColumnKind.TEXT && kind != ColumnKind.EMPTY);
        row = isOrder ? new Row(0, Collections.nCopies(likeliest.cells().size(), "")) : likeliest;
        takeNamed();
        takeOwn();
        takeStandIns();
        filtered = selection.filteredIn(source, row);
        requireOrderAndRouting();
        columns.forEach((column, index) -> clockBeside(column, index).ifPresent(clock -> clocks.put(column, clock)));
    }

    Row row() {
        return row;
    }

    Map<OrderColumn, Integer> columns() {
        return columns;
    }

    /** Empty where the table has no such column. */
    String cell(Row order, OrderColumn column) {
        return order.cell(columns.getOrDefault(column, -1));
    }

    /** The time of day, where a column beside the date's holds it. */
    String clock(Row order, OrderColumn column) {
        return order.cell(clocks.getOrDefault(column, -1));
    }

    Optional<ZoneId> zoneOf(OrderColumn column) {
        return Zones.namedIn(cell(row, column));
    }

    /** What {@code with} has to say so that no column is guessed. */
    Map<String, String> confirmed() {
        Map<String, String> headers = new LinkedHashMap<>(selection.headers());
        guessed.forEach(column -> headers.put(column.word(), nameOf(columns.getOrDefault(column, -1))));
        return headers;
    }

    /** About the columns that are guessed, and those that are not read. */
    List<TableProblem> warnings(List<Row> body) {
        List<TableProblem> warnings = new ArrayList<>();
        if (isUnproven && row.number() > 0) {
            warnings.add(source.warning(
                    TableCodes.HEADER,
                    "The text in " + source.placeOf(row) + " is taken for the headers. If it is an order, put a row of"
                            + " headers above it; if not, name the columns by them.",
                    List.of()));
        }
        if (!guessed.isEmpty()) {
            List<Remedy> remedy = List.of(Remedy.headers(confirmed()));
            warnings.add(source.warning(
                    TableCodes.HEADER,
                    guessed.stream()
                                    .map(column -> TableSource.quote(cell(row, column)) + " as " + column.word())
                                    .collect(Collectors.joining(", ", "By their headers, columns are read so: ", "."))
                            + " To confirm or change that, write " + Remedy.listed(remedy) + " after the file's name.",
                    remedy));
        }
        List<Integer> unread = IntStream.range(
                        0, body.stream().mapToInt(Row::width).max().orElse(0))
                .filter(index -> isFree(index) && !clocks.containsValue(index) && !filtered.contains(index))
                .filter(index ->
                        body.stream().anyMatch(order -> !order.cell(index).isEmpty()))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        for (OrderColumn column : OrderColumn.values()) {
            List<Integer> offered = unread.stream()
                    .filter(index -> !columns.containsKey(column) && column.isOfferedFor(row.cell(index)))
                    .toList();
            if (!offered.isEmpty()) {
                unread.removeAll(offered);
                warnings.add(offer(column, offered));
            }
        }
        // Whoever names the columns has chosen which to leave out.
        if (!unread.isEmpty() && selection.headers().isEmpty()) {
            warnings.add(source.warning(
                    TableCodes.HEADER,
                    notRead(unread) + " Those that are have the headers " + ROLES + ", or are named by 'with'.",
                    List.of()));
        }
        return warnings;
    }

    private TableProblem offer(OrderColumn column, List<Integer> offered) {
        List<Remedy> remedies = offered.stream()
                .limit(MOST_LISTED)
                .map(index -> Remedy.headers(new Selection(confirmed(), List.of())
                        .with(column.word(), nameOf(index))
                        .headers()))
                .toList();
        return source.warning(
                TableCodes.HEADER,
                notRead(offered) + " To read " + (offered.size() == 1 ? "it" : "one") + " as " + column.word()
                        + ", write " + Remedy.listed(remedies) + " after the file's name.",
                remedies);
    }

    private String notRead(List<Integer> unread) {
        return (unread.size() == 1 ? "The column " + listed(unread) + " is" : "The columns " + listed(unread) + " are")
                + " not read.";
    }

    private String listed(List<Integer> indices) {
        return indices.stream()
                        .limit(MOST_LISTED)
                        .map(index -> row.cell(index).isEmpty()
                                ? TableSource.letters(index)
                                : TableSource.quote(row.cell(index)))
                        .collect(Collectors.joining(", "))
                + (indices.size() > MOST_LISTED ? " and " + (indices.size() - MOST_LISTED) + " more" : "");
    }

    private String nameOf(int index) {
        String header = row.cell(index);
        return row.cells().stream().filter(header::equalsIgnoreCase).count() == 1 ? header : TableSource.letters(index);
    }

    private boolean isFree(int index) {
        return !columns.containsValue(index);
    }

    private void takeNamed() throws InputException {
        for (Map.Entry<String, Integer> named : selection.columnsIn(source, row).entrySet()) {
            columns.put(
                    OrderColumn.named(named.getKey())
                            .orElseThrow(() -> source.error(
                                    TableCodes.HEADER,
                                    "An order has no '" + named.getKey() + "'. After 'with', name any of " + ROLES
                                            + ".")),
                    named.getValue());
        }
    }

    private void takeOwn() throws InputException {
        for (int index = 0; index < row.width(); index++) {
            Optional<OrderColumn> found = OrderColumn.headed(row.cell(index))
                    .filter(column -> !selection.headers().containsKey(column.word()));
            if (found.isEmpty() || !isFree(index)) {
                continue;
            }
            OrderColumn column = found.get();
            Integer earlier = columns.putIfAbsent(column, index);
            if (earlier == null || clockBeside(column, earlier).equals(Optional.of(index))) {
                continue;
            }
            columns.put(column, index);
            if (!clockBeside(column, index).equals(Optional.of(earlier))) {
                throw source.error(
                        row,
                        TableCodes.ORDERS,
                        "The columns " + TableSource.letters(earlier) + " and " + TableSource.letters(index)
                                + " both stand for " + column.word() + ". Rename one, or choose one by 'with "
                                + column.word() + " " + Remedy.literal(nameOf(earlier)) + "'.");
            }
        }
    }

    private void takeStandIns() {
        for (OrderColumn column : OrderColumn.values()) {
            if (!columns.containsKey(column)) {
                List<String> free = IntStream.range(0, row.width())
                        .mapToObj(index -> isFree(index) ? row.cell(index) : "")
                        .toList();
                column.standInAmong(free).ifPresent(index -> {
                    columns.put(column, index);
                    guessed.add(column);
                });
            }
        }
    }

    /** "Finish time" goes with "Finish date". */
    private Optional<Integer> clockBeside(OrderColumn column, int date) {
        String wanted = Cells.comparable(row.cell(date)).replace("date", "time");
        return IntStream.range(0, column.holdsTimes() && !wanted.isEmpty() ? row.width() : 0)
                .filter(index -> index != date
                        && isFree(index)
                        && wanted.contains("time")
                        && Cells.comparable(row.cell(index)).equals(wanted)
                        && !row.cell(index).equalsIgnoreCase(row.cell(date)))
                .boxed()
                .findFirst();
    }

    private void requireOrderAndRouting() throws InputException {
        List<String> missing = Arrays.stream(OrderColumn.values())
                .filter(column -> column.isRequired() && !columns.containsKey(column))
                .map(OrderColumn::word)
                .toList();
        if (!missing.isEmpty()) {
            List<Integer> filled = IntStream.range(0, row.width())
                    .filter(index -> !row.cell(index).isEmpty())
                    .boxed()
                    .toList();
            throw source.error(
                    TableCodes.ORDERS,
                    "No row has the headers order and routing. Put them above the orders, or write '"
                            + missing.stream()
                                    .map(word -> word + " \"HEADER\"")
                                    .collect(Collectors.joining(", ", "with ", ""))
                            + "' after the file's name."
                            + (filled.isEmpty() ? "" : " The headers seem to be " + listed(filled) + "."));
        }
    }
}

package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableSource;

/** A table's columns: their headers and kinds, and the titles above them. */
final class Layout {
    private static final Pattern COUNTER = Pattern.compile("(settlement |delivery |trading |time )?"
            + "(hours?|hora|ora|heure|stunde|uur|godzina|hodina|period[oe]?|período|interval|slot|step|index|time|t|h|he"
            + "|nr|no|id|#|row|quarter)( ending| of day| number| index| cet| utc)?");
    private static final Pattern DATE_PART =
            Pattern.compile("year|año|jahr|month|mes|monat|day|día|dia|tag|date|datum|data|fecha|timestamp|datetime");

    private static final Pattern IDENTIFIER = Pattern.compile(
            "(.* )?(id|ptid|no|nr|number|code|pos|position|group|version"
                    + "|index|duration|hr|hour|interval|period|periodid|runno|flag|dst|revision|sequence)|(.* )?\\w+flag");
    private static final Pattern UNIT_HEADER = Pattern.compile(
            "|.*(unit|currency|einheit|währung|unidad|moneda|valuta|uom|eenheid|enhe[td]|yksikkö|jedno[st]+ka|birim).*");
    /** A meter's register, such as 1.8.0. */
    private static final Pattern REGISTER = Pattern.compile("\\d{1,3}\\.\\d\\d?\\.\\d{1,3}");

    final Table table;
    private final List<ColumnKind> kinds;
    private final int headerRow;
    private final List<Integer> identifiers;

    private final Map<SeriesRole, Integer> roles;
    private final List<Integer> unitColumns;

    /** The roles are those that the project gives to columns. */
    Layout(Table table, Map<SeriesRole, Integer> roles) throws InputException {
        this.table = table;
        this.roles = roles;
        if (table.rows().size() > TableSource.MOST_ROWS) {
            throw table.source().tooLarge(TableSource.MOST_ROWS, "rows");
        }
        int width = table.rows().stream().mapToInt(Row::width).max().orElse(0);
        kinds = IntStream.range(0, width)
                .mapToObj(column ->
                        has(column, SeriesRole.VALUE) ? ColumnKind.NUMBER : ColumnKind.of(table.rows(), column))
                .toList();
        headerRow = findHeader();
        identifiers = columns(ColumnKind.NUMBER).stream()
                .filter(column ->
                        !has(column, SeriesRole.VALUE) && (namesAnIdentifier(column) || holdsRegisters(column)))
                .toList();
        unitColumns = named(SeriesRole.UNIT)
                .map(List::of)
                .orElseGet(() -> columns(ColumnKind.TEXT).stream()
                        .filter(column ->
                                UNIT_HEADER.matcher(Cells.words(name(column))).matches() || holdsUnits(column))
                        .toList());
    }

    /** The layout of a part of this table. */
    Layout of(Table part) throws InputException {
        return new Layout(part, roles);
    }

    private boolean namesAnIdentifier(int column) {
        String words = Cells.words(name(column));
        return IDENTIFIER.matcher(words).matches()
                && !words.matches(".*(price|cost|rate|per|load|power|wh?)( .*)?")
                && distinctCells(column).stream().noneMatch(cell -> cell.matches("-?\\d*[.,]\\d+"));
    }

    private boolean holdsRegisters(int column) {
        return mostCells(column, cell -> REGISTER.matcher(cell).matches());
    }

    private boolean holdsUnits(int column) {
        return mostCells(column, StatedUnit::isSurelyAUnit);
    }

    private boolean mostCells(int column, Predicate<String> test) {
        List<String> cells = ColumnKind.sample(table.rows()).stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    /** The column to which the project gives this role. */
    Optional<Integer> named(SeriesRole role) {
        return Optional.ofNullable(roles.get(role));
    }

    boolean has(int column, SeriesRole role) {
        return named(role).equals(Optional.of(column));
    }

    boolean namesTimes() {
        return roles.keySet().stream().anyMatch(role -> role != SeriesRole.VALUE && role != SeriesRole.UNIT);
    }

    ColumnKind kind(int column) {
        return column < kinds.size() ? kinds.get(column) : ColumnKind.EMPTY;
    }

    /** The last row above the data that names a column of numbers, and is more than a row of units. */
    private int findHeader() {
        List<Integer> numbers = columns(ColumnKind.NUMBER);
        int units = -1;
        for (int i = table.preamble().size() - 1; i >= 0; i--) {
            List<String> names = numbers.stream()
                    .map(table.preamble().get(i)::cell)
                    .filter(name -> !Cells.isMissing(name))
                    .toList();
            Row above = table.preamble().get(Math.max(0, i - 1));
            boolean namedAbove = i > 0
                    && !above.cell(0).isEmpty()
                    && numbers.stream().noneMatch(column -> above.cell(column).isEmpty());
            // A row that leaves the time's header empty and gives a unit for every column is a row of units too.
            boolean givesUnits = table.preamble().get(i).cell(0).isEmpty()
                    && names.stream()
                            .allMatch(name -> StatedUnit.in(name).per().isPresent()
                                    || (namedAbove
                                            && StatedUnit.quantityIn(name).isPresent()));
            if (!givesUnits && names.stream().anyMatch(name -> !StatedUnit.isOnlyAUnit(name))) {
                return i;
            }
            if (names.isEmpty() && units >= 0) {
                break;
            }
            units = names.isEmpty() ? units : i;
        }
        return units;
    }

    List<Integer> columns(ColumnKind kind) {
        return IntStream.range(0, kinds.size())
                .filter(column -> kinds.get(column) == kind)
                .boxed()
                .toList();
    }

    Optional<Row> headerRow() {
        return headerRow < 0 ? Optional.empty() : Optional.of(table.preamble().get(headerRow));
    }

    String name(int column) {
        return headerRow().map(row -> row.cell(column)).orElse("");
    }

    /** The name and whatever stands between it and the data, such as a unit. */
    String header(int column) {
        return String.join(" ", headerCells(column)).strip();
    }

    List<String> headerCells(int column) {
        return headerRow < 0
                ? List.of()
                : table.preamble().stream()
                        .skip(headerRow)
                        .map(row -> row.cell(column))
                        .toList();
    }

    List<String> distinctCells(int column) {
        return table.rows().stream().map(row -> row.cell(column)).distinct().toList();
    }

    /** Columns of whole numbers whose header says that they identify or count something. */
    List<Integer> identifiers() {
        return identifiers;
    }

    Optional<Integer> zoneColumn() {
        return columns(ColumnKind.TEXT).stream()
                .filter(column -> Cells.words(name(column)).matches("time ?zone|tz"))
                .findFirst();
    }

    Optional<Integer> apartColumn() {
        return headerRow().map(row -> row.cells().indexOf(SeriesGroups.APART)).filter(column -> column >= 0);
    }

    List<Integer> unitColumns() {
        return unitColumns;
    }

    static boolean namesADatePart(String header) {
        return DATE_PART.matcher(Cells.words(header)).matches();
    }

    List<String> titles() {
        return table.preamble().stream()
                .limit(headerRow < 0 ? table.preamble().size() : headerRow)
                .map(row -> String.join(" ", row.cells()).strip())
                .toList();
    }

    Optional<Integer> numberColumnNamed(String pattern) {
        return columns(ColumnKind.NUMBER).stream()
                .filter(column -> Cells.words(name(column)).matches(pattern))
                .findFirst();
    }

    /** Columns of numbers whose header says that they count rows, hours or periods. */
    List<Integer> counters() {
        return columns(ColumnKind.NUMBER).stream().filter(this::namesACounter).toList();
    }

    boolean namesACounter(int column) {
        return !has(column, SeriesRole.VALUE)
                && COUNTER.matcher(Cells.words(name(column))).matches();
    }

    /** Columns of numbers whose header says that they are a date or a part of one. */
    List<Integer> dateParts() {
        return columns(ColumnKind.NUMBER).stream()
                .filter(column -> !has(column, SeriesRole.VALUE) && namesADatePart(name(column)))
                .toList();
    }

    List<Integer> valueColumns() {
        Optional<Integer> named = named(SeriesRole.VALUE);
        if (named.isPresent()) {
            return kind(named.get()) == ColumnKind.NUMBER ? List.of(named.get()) : List.of();
        }
        List<Integer> values = new ArrayList<>(columns(ColumnKind.NUMBER));
        values.removeAll(roles.values());
        values.removeAll(counters());
        values.removeAll(dateParts());
        if (table.source().format() == TableSource.Format.CSV && values.size() > 1) {
            // What stands beyond the header makes its row a fault.
            headerRow()
                    .ifPresent(header ->
                            values.removeIf(column -> column >= header.cells().size()));
        }
        if (values.size() > 1 && values.get(0) == 0 && name(0).isEmpty() && countsRows(0)) {
            values.remove(0);
        }
        return values;
    }

    private boolean countsRows(int column) {
        List<Row> rows = table.rows();
        return rows.size() > 2
                && IntStream.of(0, 1)
                        .anyMatch(base -> IntStream.range(0, rows.size())
                                .allMatch(i -> rows.get(i).cell(column).equals(Integer.toString(base + i))));
    }

    /** A cell beyond the header is most often half of a number that a decimal comma split. */
    Predicate<Row> extraCellsAmong(List<Row> rows) {
        int named = headerRow().map(header -> header.cells().size()).orElse(Integer.MAX_VALUE);
        int usual = rows.stream().mapToInt(Row::width).min().orElse(0);
        return row -> {
            boolean split = table.separator() == ',' && headerRow < 0 && row.width() > usual;
            return (row.width() > named
                            && TableNumbers.looksLikeOne(row.cell(named))
                            && table.source().format() == TableSource.Format.CSV)
                    || (split
                            && row.cell(usual - 1).matches("-?\\d+")
                            && row.cell(usual).matches("\\d+"));
        };
    }

    static Fault extraCells(Row row) {
        return Fault.unplaced(
                row,
                TableCodes.LAYOUT,
                "This row has more cells than the table has columns.",
                "If a number has a decimal comma, put it in quotes or separate the cells with semicolons.");
    }
}

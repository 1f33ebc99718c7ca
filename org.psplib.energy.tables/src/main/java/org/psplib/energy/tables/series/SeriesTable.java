package org.psplib.energy.tables.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.CsvText;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Selection;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableFile;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;

/** The series of a CSV, JSON or XML file, or of one sheet of a workbook: prices, loads or capacities. Immutable. */
public final class SeriesTable {
    static final int MOST_SERIES = 20_000;

    private final Layout layout;
    private final List<Integer> values;
    private final List<TableProblem> warnings;
    private final List<SeriesColumn> columns = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    /**
     * Another reading, whose series are not listed but can be named: a column for each hour as so many daily series,
     * or a market's auctions joined where they share no time.
     */
    private final Optional<Unlisted> unlisted;

    private record Unlisted(Table table, Selection selection, boolean needsName) {
        /** Empty where the name means none of its series, which leaves it to the listed ones. */
        Optional<SeriesColumn> column(Optional<String> name) {
            try {
                return needsName && name.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new SeriesTable(table, selection, false, Optional.empty()).column(name));
            } catch (InputException noSuchColumn) {
                return Optional.empty();
            }
        }
    }

    private SeriesTable(Table all, Selection selection, boolean keepsApart, Optional<Unlisted> unlisted)
            throws InputException {
        this.unlisted = unlisted;
        SelectedTable selected = SelectedTable.of(all, selection);
        warnings = Stream.concat(all.source().uncalculatedFormulas().stream(), selected.warnings().stream())
                .toList();
        layout = new Layout(selected.table(), selected.roles());
        Map<Layout, TimeColumns> timed = new LinkedHashMap<>();
        for (Layout part : SideBySide.tablesIn(layout)) {
            TimeColumns.find(part).ifPresent(times -> timed.put(part, times));
        }
        values = layout.valueColumns().stream()
                .filter(column -> timed.values().stream().noneMatch(times -> times.includes(column)))
                .toList();
        if (values.isEmpty()) {
            throw source().error(
                            TableCodes.LAYOUT,
                            "The file has no column of values. Give one value a line, or a time and a value a line.");
        }
        if (timed.isEmpty()) {
            List<Row> rows = PlainList.rows(layout);
            SeriesGroups.Group only =
                    new SeriesGroups.Group("", Set.of(), Map.of("", 0), new TimeReader.Rows(List.of(), List.of()));
            add(layout, only, new TableNumbers(layout.table, rows, values), rows, Optional.empty());
        }
        for (Map.Entry<Layout, TimeColumns> part : timed.entrySet()) {
            addTimed(part.getKey(), part.getValue(), keepsApart);
        }
    }

    private void addTimed(Layout part, TimeColumns times, boolean keepsApart) throws InputException {
        TimeReader.Rows rows = TimeReader.read(part, times);
        TableTimes shown = TableTimes.of(part, times, rows.times());
        TableNumbers numbers = new TableNumbers(part.table, rowsOf(rows), values);
        for (SeriesGroups.Group group : SeriesGroups.of(part, times, rows, keepsApart)) {
            add(part, group, numbers, rowsOf(group.rows()), Optional.of(new SeriesTimes(shown, group.rows())));
        }
    }

    public static SeriesTable read(Path file, Optional<String> sheet) throws InputException {
        return read(file, sheet, Selection.ALL);
    }

    /** A workbook needs its sheet named only where several hold series. */
    public static SeriesTable read(Path file, Optional<String> sheet, Selection selection) throws InputException {
        TableFile stored = TableFile.open(file);
        if (!stored.isWorkbook()) {
            return of(stored.text(sheet), selection);
        }
        Table all = stored.sheet(
                sheet,
                preview -> selection.headerAmong(preview.rows()).isPresent() || GridDialect.holdsValues(preview));
        return new SeriesTable(GridDialect.read(all), selection, true, Optional.empty());
    }

    /** Reads text that is decoded already. */
    public static SeriesTable parse(String text, String fileName) throws InputException {
        return of(TableSource.ofText(fileName, text), Selection.ALL);
    }

    static SeriesTable of(TableSource source, Selection selection) throws InputException {
        if (source.text().isBlank()) {
            throw source.error(TableCodes.LAYOUT, "The file is empty. Download or save it again.");
        }
        return switch (source.format()) {
            case JSON -> {
                Table table = JsonDialect.read(source);
                yield new SeriesTable(PvgisDialect.read(table).orElse(table), selection, true, Optional.empty());
            }
            case XML -> {
                Table table = XmlDialect.read(source);
                Unlisted joined = new Unlisted(table, selection, false);
                yield new SeriesTable(
                        table,
                        selection,
                        true,
                        Optional.of(joined).filter(any -> MarketDocument.hasSeveralAuctions(table)));
            }
            case CSV, WORKBOOK -> {
                Table all = CsvText.read(source);
                yield new SeriesTable(
                        GridDialect.read(all),
                        selection,
                        true,
                        HoursAcross.isIn(all) && !Nem12Dialect.recognises(all.rows())
                                ? Optional.of(new Unlisted(GridDialect.asWritten(all), selection, true))
                                : Optional.empty());
            }
        };
    }

    /** What casts doubt on all its series. */
    public List<TableProblem> warnings() {
        return warnings;
    }

    public TableSource source() {
        return layout.table.source();
    }

    /** The series that a user may want, in the file's order. */
    public List<SeriesColumn> series() {
        return columns.stream().filter(column -> !column.names().minor()).toList();
    }

    /** The short names of {@link #series()}. A column without a header is named by its position. */
    public List<String> columns() {
        return series().stream().map(SeriesColumn::name).toList();
    }

    /** By its short name, its header, its position, or any of its cells that tell it apart; in any letter case. */
    public SeriesColumn column(Optional<String> name) throws InputException {
        Optional<SeriesColumn> other = unlisted.filter(reading ->
                        reading.needsName() || name.filter(columns()::contains).isEmpty())
                .flatMap(reading -> reading.column(name));
        return other.isPresent() ? other.get() : SeriesName.choose(source(), columns, name);
    }

    /** The sum of the series of these names. With no name, the only series. */
    public SeriesColumn sum(List<String> names) throws InputException {
        if (names.size() < 2) {
            return column(names.stream().findFirst());
        }
        List<SeriesColumn> added = new ArrayList<>();
        for (String name : names) {
            added.add(column(Optional.of(name)));
        }
        return SeriesColumn.sum(added);
    }

    /** A guess at what is wanted, only to choose what to show first: a price, or else a load with all its registers. */
    public List<SeriesColumn> likeliest() {
        List<SeriesColumn> all = series();
        SeriesColumn first = Collections.min(all, Comparator.comparingInt(SeriesPurpose::rank));
        String stem = first.name().split(" ", -1)[0] + " ";
        List<SeriesColumn> registers =
                all.stream().filter(column -> column.name().startsWith(stem)).toList();
        return !source().hasRecords() && SeriesColumn.takeTurns(registers) ? registers : List.of(first);
    }

    private static List<Row> rowsOf(TimeReader.Rows rows) {
        return rows.times().stream().map(WrittenTime::row).toList();
    }

    private void add(
            Layout part, SeriesGroups.Group group, TableNumbers numbers, List<Row> rows, Optional<SeriesTimes> times)
            throws InputException {
        List<String> brief =
                values.stream().map(column -> withoutUnit(layout.name(column))).toList();
        long major = values.stream()
                .filter(column -> !layout.identifiers().contains(column))
                .count();
        for (int i = 0; i < values.size(); i++) {
            int column = values.get(i);
            if (!part.equals(layout) && part.kind(column) == ColumnKind.EMPTY) {
                continue;
            }
            boolean minor = major > 0 && layout.identifiers().contains(column);
            String header = layout.name(column);
            String own = Collections.frequency(brief, brief.get(i)) == 1 ? brief.get(i) : header;
            if (own.isEmpty() || taken.contains((group.name() + " " + own).strip())) {
                own = (own + " " + (i + 1)).strip();
            }
            boolean alone = !group.name().isEmpty() && !minor && (major == 1 || values.size() == 1);
            String shown = alone ? group.name() : (group.name() + " " + own).strip();
            Set<String> headers = new HashSet<>(List.of(own, header, layout.header(column)));
            Set<String> exact = new HashSet<>(headers);
            for (String cell : layout.headerCells(column)) {
                boolean repeated = values.subList(0, i).stream()
                        .anyMatch(earlier -> layout.headerCells(earlier).contains(cell));
                exact.add(repeated ? cell + " " + (i + 1) : cell);
            }
            int place = i + 1;
            Set<Integer> positions = group.fullNames().values().stream()
                    .map(before -> before * values.size() + place)
                    .collect(Collectors.toCollection(HashSet::new));
            if (major == 1) {
                List<String> joined = otherNames(rows);
                exact.addAll(joined);
                if (group.name().isEmpty()) {
                    // Each list that was joined into the only series had a position of its own.
                    IntStream.rangeClosed(1, joined.size()).forEach(positions::add);
                }
            }
            for (String full : group.fullNames().keySet()) {
                headers.forEach(text -> exact.add((full + " " + text).strip()));
                if (values.size() == 1) {
                    exact.add(full);
                }
            }
            Set<String> words = new HashSet<>(group.labels());
            words.addAll(headers);
            exact.remove("");
            words.remove("");
            taken.add(shown);
            columns.add(new SeriesColumn(
                    new SeriesName(shown, exact, words, positions, minor),
                    part,
                    numbers,
                    column,
                    rows,
                    times,
                    List.of()));
            if (columns.size() > MOST_SERIES) {
                throw source().tooLarge(MOST_SERIES, "series");
            }
        }
    }

    private List<String> otherNames(List<Row> rows) {
        return layout.columns(ColumnKind.TEXT).stream()
                .filter(column -> layout.name(column).equals(RecordLists.OTHER_NAMES))
                .flatMap(column -> rows.stream().map(row -> row.cell(column)).distinct())
                .flatMap(String::lines)
                .toList();
    }

    private static String withoutUnit(String header) {
        String name = header.length() > Cells.LONGEST
                ? header.substring(0, Cells.LONGEST)
                : header.replaceFirst("(?i) ?[(\\[（][^()\\[\\]]*whr?[)\\]）].*", "");
        return name.isEmpty() ? header : name;
    }
}

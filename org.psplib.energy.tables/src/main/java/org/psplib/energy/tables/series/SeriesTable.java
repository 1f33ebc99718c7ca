package org.psplib.energy.tables.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.CsvText;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableFile;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableSource;

/** The series of a CSV, JSON or XML file, or of one sheet of a workbook: prices, loads or capacities. Immutable. */
public final class SeriesTable {
    static final int MOST_SERIES = 20_000;

    private final Layout layout;
    private final List<Integer> values;
    private final List<SeriesColumn> columns = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    /** For text with a column for each hour, the same with each of those columns as a daily series. */
    private final Optional<Table> byColumn;

    private SeriesTable(Table table, Optional<Table> byColumn) throws InputException {
        this.byColumn = byColumn;
        layout = new Layout(table);
        Optional<TimeColumns> times = TimeColumns.find(layout);
        values = layout.valueColumns().stream()
                .filter(column -> times.filter(found -> found.includes(column)).isEmpty())
                .toList();
        if (values.isEmpty()) {
            throw table.source()
                    .error(
                            TableCodes.LAYOUT,
                            "The file has no column of values. Give one value a line, or a time and a value a line.");
        }
        if (times.isEmpty()) {
            List<Row> rows = PlainList.rows(layout);
            SeriesGroups.Group only =
                    new SeriesGroups.Group("", Set.of(), Map.of("", 0), new TimeReader.Rows(List.of(), List.of()));
            add(only, new TableNumbers(table, rows, values), rows, Optional.empty());
            return;
        }
        TimeReader.Rows rows = TimeReader.read(layout, times.get());
        TableTimes shown = TableTimes.of(layout, times.get(), rows.times());
        TableNumbers numbers = new TableNumbers(table, rowsOf(rows), values);
        for (SeriesGroups.Group group : SeriesGroups.of(layout, times.get(), rows)) {
            add(group, numbers, rowsOf(group.rows()), Optional.of(new SeriesTimes(shown, group.rows())));
        }
    }

    /** A workbook needs its sheet named only where several hold series. */
    public static SeriesTable read(Path file, Optional<String> sheet) throws InputException {
        TableFile stored = TableFile.open(file);
        return stored.isWorkbook()
                ? new SeriesTable(GridDialect.read(stored.sheet(sheet, GridDialect::holdsValues)), Optional.empty())
                : of(stored.text(sheet));
    }

    /** Reads text that is decoded already. */
    public static SeriesTable parse(String text, String fileName) throws InputException {
        return of(TableSource.ofText(fileName, text));
    }

    private static SeriesTable of(TableSource source) throws InputException {
        if (source.text().isBlank()) {
            throw source.error(TableCodes.LAYOUT, "The file is empty. Download or save it again.");
        }
        return switch (source.format()) {
            case JSON -> new SeriesTable(JsonDialect.read(source), Optional.empty());
            case XML -> new SeriesTable(XmlDialect.read(source), Optional.empty());
            case CSV, WORKBOOK -> {
                Table all = CsvText.read(source);
                yield new SeriesTable(
                        GridDialect.read(all),
                        HoursAcross.isIn(all) ? Optional.of(GridDialect.asWritten(all)) : Optional.empty());
            }
        };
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
        Optional<SeriesColumn> oneHour =
                name.isPresent() ? byColumn.flatMap(table -> dailySeries(table, name)) : Optional.empty();
        return oneHour.isPresent() ? oneHour.get() : SeriesName.choose(source(), columns, name);
    }

    /** Empty where the name means no single column, which leaves it to the series that run across them. */
    private static Optional<SeriesColumn> dailySeries(Table table, Optional<String> name) {
        try {
            return Optional.of(new SeriesTable(table, Optional.empty()).column(name));
        } catch (InputException noSuchColumn) {
            return Optional.empty();
        }
    }

    private static List<Row> rowsOf(TimeReader.Rows rows) {
        return rows.times().stream().map(WrittenTime::row).toList();
    }

    private void add(SeriesGroups.Group group, TableNumbers numbers, List<Row> rows, Optional<SeriesTimes> times)
            throws InputException {
        List<String> brief =
                values.stream().map(column -> withoutUnit(layout.name(column))).toList();
        long major = values.stream()
                .filter(column -> !layout.identifiers().contains(column))
                .count();
        for (int i = 0; i < values.size(); i++) {
            int column = values.get(i);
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
                    new SeriesName(shown, exact, words, positions, minor), layout, numbers, column, rows, times));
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

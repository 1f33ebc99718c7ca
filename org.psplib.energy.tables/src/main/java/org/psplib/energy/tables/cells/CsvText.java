package org.psplib.energy.tables.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.psplib.energy.formats.InputException;

/** Text with one record a line. Finds the separator. */
public final class CsvText {
    private static final int SAMPLE = 400;
    private static final Pattern DATA_LINE = Pattern.compile("[^\\p{L}\\d#]*\\d.*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern COMMA_NUMBER = Pattern.compile("[-+−]?[\\d.]+(,\\d+)?");
    private static final Pattern SPACED = Pattern.compile("(.*:\\d\\d\\S*) (\\S+)");

    private CsvText() {}

    /** Every row that holds something, with no preamble. */
    public static Table read(TableSource source) throws InputException {
        Table all = readWithComments(source, separator(source));
        // In the first row a comment is a title, which may name the unit or the zone.
        List<Row> rows = IntStream.range(0, all.rows().size())
                .filter(i -> i == 0 || !isComment(all.rows().get(i).cell(0)))
                .mapToObj(all.rows()::get)
                .toList();
        return new Table(source, List.of(), rows, all.separator());
    }

    /** For a caller that knows the separator, and where a row may begin with #. */
    public static Table readWithComments(TableSource source, char separator) throws InputException {
        source.requireAtMost(2 * TableSource.MOST_ROWS, "\n", "lines");
        source.requireAtMost(TableSource.MOST_CELLS, "\n" + separator, "cells");
        return new Table(source, List.of(), split(source, separator), separator);
    }

    static char separator(TableSource source) throws InputException {
        List<String> lines = source.text()
                .lines()
                .filter(line -> !Cells.clean(line).isEmpty() && !isComment(line.strip()))
                .limit(SAMPLE)
                .map(line -> line.substring(0, Math.min(line.length(), 2000)))
                .toList();
        List<String> data =
                lines.stream().filter(line -> DATA_LINE.matcher(line).matches()).toList();
        if (data.size() * 4 < lines.size()) {
            data = lines.stream().filter(Cells::hasDigit).toList();
        }
        List<String> bare = data.stream()
                .map(line -> QUOTED.matcher(line).replaceAll("x").strip().replace(",\t", ","))
                .toList();
        // ENTSO-E names its areas BZN|FI, so a bar separates only where commas do not.
        boolean commasSeparate = bare.stream().anyMatch(line -> line.matches("(?s).*(\\D,|,\\D).*"));
        for (char candidate : (commasSeparate ? ";\t,|" : ";\t|,").toCharArray()) {
            if (bare.stream().filter(line -> line.indexOf(candidate) >= 0).count() * 2 > bare.size()) {
                return candidate == ',' && commasAreDecimal(source, lines, data) ? Table.NO_SEPARATOR : candidate;
            }
        }
        return Table.NO_SEPARATOR;
    }

    /** {@code 1,50} is one number or two. A header settles it; without one, a counting first part leaves it open. */
    private static boolean commasAreDecimal(TableSource source, List<String> lines, List<String> data)
            throws InputException {
        List<String> cells = data.stream().map(Cells::clean).toList();
        if (cells.stream().allMatch(cell -> cell.matches("[^,]*:\\d\\d[^ ,]* -?\\d+(,\\d+)?"))) {
            return true;
        }
        if (!cells.stream().allMatch(cell -> COMMA_NUMBER.matcher(cell).matches())
                || cells.stream().anyMatch(cell -> cell.matches(".*\\.(\\d{0,2}|\\d{4,})(,.*)?|-?0\\..*"))) {
            return false;
        }
        int first = lines.indexOf(data.get(0));
        if (first > 0 && QUOTED.matcher(lines.get(first - 1)).replaceAll("x").contains(",")) {
            return false;
        }
        boolean counts = cells.size() > 2
                && IntStream.of(0, 1)
                        .anyMatch(base -> IntStream.range(0, cells.size())
                                .allMatch(i -> cells.get(i).startsWith((base + i) + ",")));
        if (counts) {
            throw source.error(
                    TableCodes.NUMBER,
                    TableSource.quote(cells.get(1)) + " can be one number with a decimal comma, or a row number and a"
                            + " value. Use decimal points, or put a header such as slot,price above two columns.");
        }
        return true;
    }

    private static List<Row> split(TableSource source, char separator) throws InputException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        // Prices repeat a lot, and one copy of each keeps a large table small.
        Map<String, String> known = new HashMap<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(source.text().replace('\u00A0', ' '), format)) {
            for (CSVRecord record : parser) {
                if (record.size() > TableSource.MOST_COLUMNS) {
                    throw source.tooLarge(TableSource.MOST_COLUMNS, "columns");
                }
                // A lone "" is how programs write a missing value in one column, and so is no blank row.
                boolean missing = record.size() == 1
                        && record.get(0).isEmpty()
                        && source.text().startsWith("\"\"", (int) record.getCharacterPosition());
                Row row = new Row(line, missing ? List.of("-") : cellsOf(record, separator, known));
                if (row.width() > 0) {
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw source.errorAt(line, TableCodes.LAYOUT, "A quotation mark is never closed. Close or remove it.");
        }
        return rows;
    }

    private static boolean isComment(String cell) {
        return cell.startsWith("# ") || cell.startsWith("//");
    }

    private static List<String> cellsOf(CSVRecord record, char separator, Map<String, String> known) {
        List<String> cells = record.stream()
                .map(cell -> known.computeIfAbsent(cell, Cells::clean))
                .toList();
        if (separator == Table.NO_SEPARATOR && cells.size() == 1 && cells.get(0).length() < Cells.LONGEST) {
            Matcher spaced = SPACED.matcher(cells.get(0));
            if (spaced.matches() && TableNumbers.looksLikeOne(spaced.group(2))) {
                return List.of(spaced.group(1), spaced.group(2));
            }
        }
        return cells;
    }
}

package org.psplib.energy.formats.bounds;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Rational;

/** Reads a table with a header, in any letter case, under any title, with commas, semicolons or tabs. */
final class CsvBounds {
    private static final int TITLE_LINES = 30;
    private static final int LONGEST_LINE = 100_000;
    private static final List<String> INSTANCE = List.of("instance", "problem", "project", "name", "file", "id");
    private static final List<String> LOWER = List.of("lower", "lb", "lowerbound");
    private static final List<String> UPPER =
            List.of("upper", "ub", "upperbound", "bks", "bestknown", "makespan", "value");
    private static final List<String> OPTIMUM = List.of("optimum", "opt");
    private static final List<String> STATUS = List.of("status", "type", "proved");
    private static final Set<String> PROVED = Set.of("optimal", "yes", "true");
    private static final Set<String> INFEASIBLE = Set.of("infeasible", "unsat");
    private static final Set<String> EMPTY = Set.of("", "-", "na", "n/a");

    private final Bounds bounds;
    private final char separator;
    private final List<String> headings;
    private List<String> cells = List.of();
    private Location location;

    private CsvBounds(Bounds bounds, char separator, List<String> headings) {
        this.bounds = bounds;
        this.separator = separator;
        this.headings = headings;
        location = Location.ofFile(bounds.file().toString());
    }

    /** False where the text has no such header. */
    static boolean read(Bounds bounds, String text) throws InputException {
        Optional<CsvBounds> table = Optional.empty();
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            if (line.length() > LONGEST_LINE || (table.isEmpty() && number > TITLE_LINES)) {
                if (table.isPresent()) {
                    throw new InputException(
                            Location.ofLine(bounds.file().toString(), number, ""),
                            "too-large",
                            "The line is past the limit of " + LONGEST_LINE + " characters. Cut it.");
                }
                return false;
            } else if (table.isEmpty()) {
                table = withHeader(bounds, line);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                table.get().readRow(Location.ofLine(bounds.file().toString(), number, line));
            }
        }
        return table.isPresent();
    }

    private static Optional<CsvBounds> withHeader(Bounds bounds, String line) {
        return Stream.of(',', ';', '\t', '|')
                .map(separator -> new CsvBounds(
                        bounds,
                        separator,
                        split(line, separator).orElse(List.of()).stream()
                                .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
                                .toList()))
                .filter(table -> table.has(INSTANCE)
                        && Stream.of(LOWER, UPPER, OPTIMUM, List.of("efficiency", "best"))
                                .anyMatch(table::has))
                .filter(table -> !table.headings.contains("par")
                        && !table.headings.contains("paramter")
                        && !table.headings.contains("parameter"))
                .findFirst();
    }

    private static Optional<List<String>> split(String line, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        try (CSVParser parser = CSVParser.parse(line.replaceAll("\\p{Zs}", " "), format)) {
            return Optional.of(parser.stream()
                    .flatMap(CSVRecord::stream)
                    .map(String::strip)
                    .toList());
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private void readRow(Location line) throws InputException {
        location = line;
        cells = split(line.sourceLine(), separator)
                .orElseThrow(() -> error("A quote is not closed, or text follows it. Correct the quotes."));
        if (cells.stream().allMatch(String::isEmpty)) {
            return;
        }
        // Ghent's tables go on with the start times.
        if (!headings.contains("solution")
                && cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw error(
                    "The row has more cells than the header. Put a number with a decimal comma in quotes, or remove the rest.");
        }
        if (!headings.contains("solution") && cells.size() <= lastNeededColumn()) {
            throw error(
                    "The row has fewer cells than the header. Give it the header's separator, and an empty cell for each missing value.");
        }
        String instance = cell(INSTANCE);
        if (instance.isEmpty()) {
            throw error("The row names no instance. Add its name.");
        }
        if (headings.get(column(INSTANCE)).equals("id") && instance.matches("[1-9][0-9]{0,5}")) {
            int index = Integer.parseInt(instance) - 1;
            instance = bounds.setNamedIn("") + (index / 10 + 1) + "_" + (index % 10 + 1);
        }
        bounds.add(
                instance,
                headings.contains("efficiency") || headings.contains("best") ? valueOfObjective() : makespan(),
                location);
    }

    private int lastNeededColumn() {
        return Stream.of(INSTANCE, LOWER, UPPER, OPTIMUM, List.of("efficiency", "best"))
                .mapToInt(this::column)
                .max()
                .orElse(0);
    }

    private PublishedValue valueOfObjective() throws InputException {
        String text = cell(List.of("efficiency", "best"));
        if (!EMPTY.contains(text)
                && (!text.matches("[-+]?[0-9]{1,18}([.,][0-9]{1,20})?")
                        || (separator != ';' && text.matches("[-+]?[1-9][0-9]{0,2},[0-9]{3}")))) {
            throw error("\"" + shown(text) + "\" is not a plain number. Write it like 1234.5.");
        }
        Optional<BigDecimal> value =
                EMPTY.contains(text) ? Optional.empty() : Optional.of(new BigDecimal(text.replace(',', '.')));
        Optional<Rational> best = value.map(Rational::of);
        return new PublishedValue(
                headings.contains("efficiency") ? Optional.of(Objective.Kind.EFFICIENCY) : Optional.empty(),
                best,
                PROVED.contains(cell(STATUS)) ? best : Optional.empty(),
                INFEASIBLE.contains(cell(STATUS)),
                value.filter(decimal -> decimal.scale() > 0)
                        .map(decimal -> Rational.of(decimal.ulp()).dividedBy(2))
                        .orElse(Rational.ZERO));
    }

    private PublishedValue makespan() throws InputException {
        String status = cell(STATUS);
        String optimum = cell(OPTIMUM);
        if (INFEASIBLE.contains(optimum)) {
            return PublishedValue.ofMakespan(Optional.empty(), Optional.empty(), true);
        }
        if (!EMPTY.contains(optimum)) {
            int range = optimum.indexOf("..");
            return PublishedValue.ofMakespan(
                    slots(optimum.substring(range < 0 ? 0 : range + 2)),
                    slots(range < 0 ? optimum : optimum.substring(0, range)),
                    false);
        }
        Optional<Rational> upper = slots(cell(UPPER));
        if (status.equals("lower bound")) {
            return PublishedValue.ofMakespan(Optional.empty(), upper, false);
        }
        Optional<Rational> lower = slots(cell(LOWER));
        return PublishedValue.ofMakespan(
                upper, PROVED.contains(status) && lower.isEmpty() ? upper : lower, INFEASIBLE.contains(status));
    }

    /** Three digits after a point or comma may be thousands, so only up to two zeros may follow one. */
    private Optional<Rational> slots(String text) throws InputException {
        if (EMPTY.contains(text)) {
            return Optional.empty();
        }
        if (!text.matches("[0-9]{1,18}([.,]00?)?")) {
            throw error("\"" + shown(text) + "\" is not a makespan. Write a whole number, without separators.");
        }
        return Optional.of(Rational.of(new BigDecimal(text.replace(',', '.'))));
    }

    private static String shown(String text) {
        return TextTable.printable(text.substring(0, Math.min(text.length(), Limits.DIGITS)));
    }

    private boolean has(List<String> names) {
        return column(names) >= 0;
    }

    private int column(List<String> names) {
        return names.stream()
                .mapToInt(headings::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    private String cell(List<String> names) {
        int column = column(names);
        return column < 0 || column >= cells.size() ? "" : cells.get(column).toLowerCase(Locale.ROOT);
    }

    private InputException error(String message) {
        return new InputException(location, "bad-bounds", message);
    }
}

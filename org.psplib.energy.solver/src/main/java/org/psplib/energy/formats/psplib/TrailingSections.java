package org.psplib.energy.formats.psplib;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.jobs.BenchmarkText;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.formats.jobs.WordLines;

/**
 * The sections after the availabilities: ENERGY, DETAILS, each {@link ModelSection}, and other people's additions,
 * which are not read.
 */
final class TrailingSections {
    static final int MOST_WARNINGS = 10;
    private static final Pattern DETAIL = Pattern.compile(
            "title|objective|finishby|energybudget|unusedcolumn|activity[0-9]+(mode[0-9]+)?|(resource|skills|budget)[rnd][0-9]+");
    private static final int MOST_FIELDS = 500_000;

    private final BenchmarkText source;
    private final Header header;
    private final Map<String, WordLine> fields = new LinkedHashMap<>();
    private final Map<ModelSection, FieldReader> sections = new EnumMap<>(ModelSection.class);
    private final Set<String> used = new HashSet<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private int sectionLines;

    /** Looks ahead from the start of the file, since the tables can only be read once the energy column is known. */
    TrailingSections(BenchmarkText source, Header header) throws InputException {
        this.source = source;
        this.header = header;
        WordLines rows = new WordLines(source)
                .skipWhile(row -> row.startsWithDigit() || !row.key().startsWith(PsplibReader.AVAILABILITIES));
        rows.skip();
        rows.skipWhile(row -> !row.isRule()
                && !isTitle(row)
                && (row.startsWithDigit() || !Column.labelsIn(row.rest()).isEmpty()));
        collect(rows);
        requireEnergyColumn();
    }

    private void collect(WordLines rows) throws InputException {
        Optional<WordLine> section = Optional.empty();
        boolean foreign = false;
        while (rows.peek().isPresent()) {
            WordLine row = rows.next("its end");
            if (isTitle(row)) {
                section = Optional.of(row);
                foreign = false;
            } else if (row.isRule() || collectModelSection(row, rows)) {
                foreign = false;
            } else if (row.key().startsWith(PsplibReader.PRECEDENCE)) {
                throw row.error("other-problem", "A second project begins here. Give each project a file of its own.");
            } else if (isField(row.key(), section)) {
                if (fields.put(row.key(), row) != null || fields.size() > MOST_FIELDS) {
                    throw row.error("duplicate", "This is stated twice, or too much is stated. Remove the line.");
                }
            } else if (!foreign) {
                foreign = true;
                if (warnings.size() < MOST_WARNINGS) {
                    warnings.add(Diagnostic.warning(
                            source.at(row.start()),
                            "ignored-section",
                            "The text from here is not part of PSPLIB's layout, and is ignored."));
                }
            }
            if (row.key().equals("energy")
                    && !rows.skipWhile(WordLine::isRule).nextIs(next -> isField(next.key(), Optional.of(row)))) {
                throw row.error(
                        "energy-column",
                        "The ENERGY section does not name its column. Begin it with a line such as \"energy column : N 1\".");
            }
        }
    }

    /** Takes the section that begins at this line, if one does. Other people's sections may have the same titles. */
    private boolean collectModelSection(WordLine title, WordLines rows) throws InputException {
        Optional<ModelSection> section = sectionAt(title)
                .filter(one -> header.announced().contains(one)
                        || rows.nextIs(next -> next.rest().contains(":")));
        if (section.isEmpty()) {
            return false;
        }
        FieldReader lines = new FieldReader(source, title);
        if (sections.put(section.get(), lines) != null) {
            throw title.error("duplicate", "The file has this section twice. Join the two.");
        }
        while (rows.nextIs(
                row -> !row.isRule() && !isTitle(row) && sectionAt(row).isEmpty())) {
            WordLine row = rows.next("its end");
            if (++sectionLines > MOST_FIELDS) {
                throw row.error(
                        "too-large",
                        "The sections are past the limit of " + MOST_FIELDS + " lines. Split the project.");
            }
            lines.add(row);
        }
        if (rows.peek().isEmpty() && header.announced().contains(section.get())) {
            rows.next(
                    "the line of stars that closes the section " + section.get().title());
        }
        return true;
    }

    private static Optional<ModelSection> sectionAt(WordLine row) {
        return ModelSection.withKey(row.key()).filter(section -> !row.toValue().hasMore());
    }

    /** The sections that the file has, in the order in which they apply. */
    Map<ModelSection, FieldReader> modelSections() {
        return sections;
    }

    void requireAnnounced() throws InputException {
        for (ModelSection section : header.announced()) {
            if (!sections.containsKey(section)) {
                throw source.error(
                        header.announcedAt(),
                        "cut-short",
                        "The file lacks the section " + section.title()
                                + " that this line names. Get a complete copy, or remove the name here if you took the section out.");
            }
        }
    }

    private void requireEnergyColumn() throws InputException {
        if (!fields.containsKey("energycolumn") && (fields.containsKey("emin") || fields.containsKey("lb0min"))) {
            throw fields.values()
                    .iterator()
                    .next()
                    .error(
                            "energy-column",
                            "The ENERGY section does not name its column. Add a line such as \"energy column : N 1\".");
        }
    }

    private static boolean isTitle(WordLine row) {
        return row.key().equals("energy") || row.key().equals("details");
    }

    private static boolean isField(String key, Optional<WordLine> section) {
        return Set.of("energycolumn", "lb0min", "emin").contains(key)
                || (section.filter(title -> title.key().equals("details")).isPresent()
                        && DETAIL.matcher(key).matches());
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    /** The line with this key, placed at its value. */
    Optional<WordLine> field(String key) {
        Optional<WordLine> row = Optional.ofNullable(fields.get(key));
        row.ifPresent(found -> used.add(key));
        return row.map(WordLine::toValue);
    }

    OptionalLong amount(String key, String what) throws InputException {
        Optional<WordLine> row = field(key);
        if (row.isEmpty()) {
            return OptionalLong.empty();
        }
        long amount = row.get().amount(what);
        row.get().requireEnd("One number belongs here. Remove the rest.");
        return OptionalLong.of(amount);
    }

    /** The quoted texts of a field; none where the field is absent. */
    List<String> texts(String key) throws InputException {
        Optional<WordLine> row = field(key);
        List<String> texts = new ArrayList<>();
        while (row.isPresent() && row.get().hasMore()) {
            texts.add(row.get().quoted());
        }
        return texts;
    }

    /** The column that only stands there because other parsers need one. */
    Optional<Column> unusedColumn(List<Column> columns) throws InputException {
        Optional<WordLine> row = field("unusedcolumn");
        Optional<Column> column = row.flatMap(value -> Column.parse(value.rest()));
        if (row.isPresent() && !column.map(List::of).equals(Optional.of(columns))) {
            throw row.get().error("unknown-name", "Only a file's one and only column can be unused. Remove this line.");
        }
        return column;
    }

    /** The columns whose names are stated come in that order, which is the order of the project that was written. */
    List<Column> inStatedOrder(List<Column> columns) {
        Map<String, Integer> places = new HashMap<>();
        fields.keySet().stream()
                .filter(key -> key.startsWith("resource"))
                .forEach(key -> places.put(key, places.size()));
        return columns.stream()
                .sorted(Comparator.comparingInt(
                        column -> places.getOrDefault(keyOf("resource", column), Integer.MAX_VALUE)))
                .toList();
    }

    /** For each renewable column that has a budget too, the non-renewable column that holds the budget. */
    Map<Column, Column> budgetColumns(List<Column> columns, Optional<Column> energy) throws InputException {
        Set<Column> free = new HashSet<>(columns);
        energy.ifPresent(free::remove);
        Map<Column, Column> budgets = new HashMap<>();
        for (Column column : columns) {
            Optional<WordLine> row = column.kind() == 'R' ? field(keyOf("budget", column)) : Optional.empty();
            if (row.isPresent()) {
                Optional<Column> budget = Column.parse(row.get().rest());
                if (budget.isEmpty() || budget.get().kind() != 'N' || !free.remove(budget.get())) {
                    throw row.get()
                            .error(
                                    "unknown-name",
                                    "A budget needs a non-renewable column of its own. Name one, such as N 1.");
                }
                budgets.put(column, budget.get());
            }
        }
        return budgets;
    }

    static String keyOf(String field, Column column) {
        return field + column.resourceName().toLowerCase(Locale.ROOT);
    }

    void requireAllUsed() throws InputException {
        for (Map.Entry<String, WordLine> field : fields.entrySet()) {
            if (!used.contains(field.getKey())) {
                throw field.getValue()
                        .error(
                                "unknown-name",
                                "The tables above have nothing that this line could describe. Correct its number, or remove it.");
            }
        }
    }
}

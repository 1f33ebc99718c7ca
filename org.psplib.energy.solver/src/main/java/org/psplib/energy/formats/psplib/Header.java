package org.psplib.energy.formats.psplib;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.formats.jobs.WordLines;
import org.psplib.energy.model.Limits;

/** What stands above the precedence relations. MMLIB gives only the counts of jobs and resources. */
final class Header {
    static final String BASE_DATA = "basedata";
    static final String SEED = "seed";
    static final String DUE_DATE = "duedate";
    static final String TARDINESS_COST = "tardcost";

    /** It follows the base data on their line, since many parsers count the lines of the heading. */
    private static final String ANNOUNCEMENT = " (the tables are not the whole problem: see ";

    /** A figure and where the file states it. */
    record Figure(long value, int offset) {}

    private final Map<String, String> repeated = new HashMap<>();
    private final Map<Character, Integer> resourceCounts = new HashMap<>();
    private OptionalInt jobs = OptionalInt.empty();
    private final Set<ModelSection> announced = EnumSet.noneOf(ModelSection.class);
    private int announcedAt;
    private long release;
    private Optional<Figure> criticalPath = Optional.empty();

    private Header() {}

    /** Reads up to and with the title of the precedence relations. */
    static Header read(WordLines rows) throws InputException {
        Header header = new Header();
        boolean afterProjectHeadings = false;
        while (true) {
            WordLine row = rows.next("the section PRECEDENCE RELATIONS");
            String key = row.key();
            if (key.startsWith(PsplibReader.PRECEDENCE)) {
                return header;
            } else if (key.startsWith("jobnr") || key.startsWith(PsplibReader.REQUESTS)) {
                throw row.error(
                        "missing-section",
                        "The title PRECEDENCE RELATIONS has not come before this line. Add that section.");
            } else if (afterProjectHeadings && row.startsWithDigit()) {
                header.readProject(row);
            } else {
                header.readField(key, row.toValue());
            }
            afterProjectHeadings = key.startsWith("pronr") || (afterProjectHeadings && row.isRule());
        }
    }

    private void readField(String key, WordLine value) throws InputException {
        if (key.startsWith("filewithbasedata")) {
            readBaseData(value);
        } else if (key.startsWith("initialvalue")) {
            repeated.put(SEED, value.rest());
        } else if (key.equals("projects") && value.amount("the number of projects") != 1) {
            throw value.error(
                    "other-problem",
                    "The file does not hold exactly one project. Give each project a file of its own.");
        } else if (key.startsWith("jobsincl")) {
            jobs = OptionalInt.of(value.count("the number of jobs", 1, Limits.ACTIVITIES + 2));
        } else if (key.equals("renewable") || key.equals("nonrenewable") || key.equals("doublyconstrained")) {
            int others =
                    resourceCounts.values().stream().mapToInt(Integer::intValue).sum();
            resourceCounts.put(
                    Character.toUpperCase(key.charAt(0)),
                    value.count("the number of resources", 0, Limits.RESOURCES - others));
        }
    }

    private void readBaseData(WordLine value) {
        String text = " " + value.rest();
        String spaced = text.replaceAll("\\h", " ");
        int at = spaced.lastIndexOf(ANNOUNCEMENT);
        repeated.put(BASE_DATA, at < 0 ? value.rest() : text.substring(0, at).strip());
        if (at >= 0) {
            announcedAt = value.position();
            Stream.of(spaced.substring(at + ANNOUNCEMENT.length()).split(",", -1))
                    .flatMap(title -> ModelSection.withKey(WordLine.keyOf(title)).stream())
                    .forEach(announced::add);
        }
    }

    /** What the heading says of a file with these sections. */
    static String announcing(Set<ModelSection> sections) {
        return sections.isEmpty() ? "" : ANNOUNCEMENT + titles(sections) + ")";
    }

    static String titles(Set<ModelSection> sections) {
        return sections.stream().map(ModelSection::title).collect(Collectors.joining(", "));
    }

    /** The sections that the heading says will follow the tables. */
    Set<ModelSection> announced() {
        return announced;
    }

    int announcedAt() {
        return announcedAt;
    }

    /** Hand-made files have words such as "na" here; only the release date is part of the problem. */
    private void readProject(WordLine row) throws InputException {
        row.word();
        row.word();
        if (row.rest().matches("(?s)[-+]?[0-9].*")) {
            release = row.amount("the release date");
        } else {
            row.word();
        }
        figure(row).ifPresent(date -> repeated.put(DUE_DATE, String.valueOf(date.value())));
        figure(row).ifPresent(cost -> repeated.put(TARDINESS_COST, String.valueOf(cost.value())));
        criticalPath = figure(row);
    }

    /** The next word, where it is a number. */
    static Optional<Figure> figure(WordLine row) {
        int offset = row.position();
        String word = row.word();
        return word.matches("[0-9]{1,18}") ? Optional.of(new Figure(Long.parseLong(word), offset)) : Optional.empty();
    }

    Map<String, String> repeated() {
        return repeated;
    }

    OptionalInt jobs() {
        return jobs;
    }

    long release() {
        return release;
    }

    Optional<Figure> criticalPath() {
        return criticalPath;
    }

    /** The columns that the counts of resources announce, where there are counts. */
    Optional<List<Column>> columns() {
        List<Column> columns = new ArrayList<>();
        for (char kind : Column.KINDS.toCharArray()) {
            IntStream.rangeClosed(1, resourceCounts.getOrDefault(kind, 0))
                    .forEach(number -> columns.add(new Column(kind, number)));
        }
        return resourceCounts.isEmpty() ? Optional.empty() : Optional.of(columns);
    }
}

package org.psplib.energy.formats.psplib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.jobs.BenchmarkText;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** Hands out the {@code key : value} lines of one {@link ModelSection}, and keeps account of what was read. */
final class FieldReader {
    /** Reads the value of a line. */
    @FunctionalInterface
    interface Parser<T> {
        T parse(WordLine value) throws InputException;
    }

    private final BenchmarkText source;
    private final WordLine title;
    private final Map<String, List<WordLine>> unread = new LinkedHashMap<>();
    private final Map<Part, Integer> offsets = new HashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private WordLine latest;

    FieldReader(BenchmarkText source, WordLine title) {
        this.source = source;
        this.title = title;
        latest = title;
    }

    void add(WordLine line) {
        unread.computeIfAbsent(line.key(), key -> new ArrayList<>(1)).add(line);
    }

    /** The values of all lines with this key, in order. */
    <T> List<T> all(String key, Parser<T> parser) throws InputException {
        List<T> values = new ArrayList<>();
        for (WordLine line : Objects.requireNonNullElse(unread.remove(WordLine.keyOf(key)), List.<WordLine>of())) {
            latest = line;
            try {
                values.add(parser.parse(line.toValue()));
            } catch (IllegalArgumentException e) {
                throw invalid(e);
            }
            line.requireEnd("The line should end here. Remove the rest.");
        }
        return values;
    }

    <T> Optional<T> optional(String key, Parser<T> parser) throws InputException {
        List<T> values = all(key, parser);
        if (values.size() > 1) {
            throw latest.error("duplicate", "This is stated twice. Remove one of the lines.");
        }
        return values.stream().findFirst();
    }

    /** The same for a line that states a part of the project, which findings can then point at. */
    <T> Optional<T> optional(String key, Part part, Parser<T> parser) throws InputException {
        return optional(key, value -> {
            states(part);
            return parser.parse(value);
        });
    }

    Optional<Series> series(String key) throws InputException {
        List<Series.Step> steps = new ArrayList<>();
        all(key, value -> {
            do {
                steps.add(step(
                        value,
                        steps.isEmpty() ? -1 : steps.get(steps.size() - 1).from()));
            } while (value.hasMore());
            return steps;
        });
        return steps.isEmpty() ? Optional.empty() : Optional.of(new Series(steps));
    }

    Optional<Series> series(String key, Part part) throws InputException {
        Optional<Series> series = series(key);
        series.ifPresent(found -> states(part));
        return series;
    }

    Series seriesOrZero(String key) throws InputException {
        return series(key).orElse(Series.ZERO);
    }

    private Series.Step step(WordLine value, long previous) throws InputException {
        int at = value.position();
        String word = value.word();
        int sign = word.indexOf('=');
        if (sign < 0 || !word.substring(0, sign).matches("[0-9]{1,13}")) {
            throw source.error(at, "bad-number", "A step of a series belongs here. Write SLOT=VALUE, such as 0=0.25.");
        }
        long slot = Long.parseLong(word.substring(0, sign));
        if (previous < 0 ? slot != 0 : slot <= previous) {
            throw source.error(
                    at,
                    "out-of-range",
                    previous < 0
                            ? "The series does not begin at slot 0. Add its first step."
                            : "This step does not come after the one at slot " + previous
                                    + ". Put the steps in order.");
        }
        return new Series.Step(slot, value.exact(word.substring(sign + 1), at + sign + 1, "the value of a step"));
    }

    /** Notes that the line read last states this part. */
    void states(Part part) {
        offsets.put(part, latest.start());
    }

    /** Warns where a table was edited, but not the line read last, which states the same thing in full. */
    void compare(Rational inTable, Rational expected) {
        if (!inTable.equals(expected) && warnings.size() < TrailingSections.MOST_WARNINGS) {
            warnings.add(Diagnostic.warning(
                    source.at(latest.start()),
                    "stale-figure",
                    "For this line the tables should show " + expected + ", but they show " + inTable
                            + ". This line counts."));
        }
    }

    /** The model refused what was read last. */
    InputException invalid(IllegalArgumentException cause) {
        return latest.error("out-of-range", cause.getMessage() + " Correct this line, or the one that it depends on.");
    }

    InputException missing(String line) {
        return title.error("missing-line", "This section lacks a line such as \"" + line + "\". Add it.");
    }

    void requireAllRead() throws InputException {
        if (!unread.isEmpty()) {
            throw unread.values()
                    .iterator()
                    .next()
                    .get(0)
                    .error(
                            "unknown-name",
                            "This section has no such line, or the tables have nothing that it could describe. Correct it, or remove it.");
        }
    }

    Optional<Location> locate(Part part) {
        return Optional.ofNullable(offsets.get(part)).map(source::at);
    }

    List<Diagnostic> warnings() {
        return warnings;
    }
}

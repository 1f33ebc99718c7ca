package org.psplib.energy.formats.bounds;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.model.Objective;

/** One file of published values, by instance. Letter case and a project file's extension make no difference to a name. */
public final class Bounds {
    private static final int MOST_LINES = 200_000;

    private final Path file;
    private final Map<String, PublishedValue> byInstance = new HashMap<>();

    private Bounds(Path file) {
        this.file = file;
    }

    public static Bounds read(Path file) throws InputException {
        return parse(file, TextFiles.read(file));
    }

    public static Bounds parse(Path file, String text) throws InputException {
        if (text.chars().filter(letter -> letter == '\n').count() > MOST_LINES) {
            throw new InputException(
                    Location.ofFile(file.toString()),
                    "too-large",
                    "The table is past the limit of " + MOST_LINES + " lines. Cut it.");
        }
        Bounds bounds = new Bounds(file);
        if (!CsvBounds.read(bounds, text) && !SolutionList.read(bounds, text)) {
            throw new InputException(
                    Location.ofFile(file.toString()),
                    "unknown-format",
                    "This is neither a PSPLIB solution file nor a table of bounds. Give it a header such as instance,lower,upper.");
        }
        if (bounds.byInstance.isEmpty()) {
            throw new InputException(
                    Location.ofFile(file.toString()),
                    "bad-bounds",
                    "The table has a header but no rows. Add a row for each instance.");
        }
        return bounds;
    }

    /** What several files say together of an instance's value under one kind of objective. */
    public static Optional<PublishedValue> combined(List<Bounds> files, String instance, Objective.Kind kind)
            throws InputException {
        Optional<PublishedValue> all = Optional.empty();
        for (Bounds bounds : files) {
            Optional<PublishedValue> known = bounds.of(instance)
                    .filter(one -> one.isAbout(kind))
                    .map(one -> new PublishedValue(
                            Optional.of(kind), one.best(), one.bound(), one.infeasible(), one.tolerance()));
            all = Stream.concat(all.stream(), known.stream()).reduce(PublishedValue::with);
            if (all.filter(PublishedValue::contradictsItself).isPresent()) {
                throw new InputException(
                        Location.ofFile(bounds.file.toString()),
                        "bad-bounds",
                        "What this file says of " + instance
                                + " contradicts another file of bounds. They may be of different sets: give only one.");
            }
        }
        return all;
    }

    public Path file() {
        return file;
    }

    public int size() {
        return byInstance.size();
    }

    public Optional<PublishedValue> of(String instance) {
        return Optional.ofNullable(byInstance.get(keyOf(instance)));
    }

    void add(String instance, PublishedValue known, Location location) throws InputException {
        if (byInstance.merge(keyOf(instance), known, PublishedValue::with).contradictsItself()) {
            throw new InputException(
                    location,
                    "bad-bounds",
                    "The values of " + TextTable.printable(instance)
                            + " contradict each other: the best schedule is past the bound, or of an infeasible instance. Correct them.");
        }
    }

    /** PSPLIB's tables go by parameter and instance, so the set, such as j30, comes from their text or their name. */
    String setNamedIn(String text) throws InputException {
        Matcher set = Pattern.compile("(?i)(?<![a-z0-9])([jcmnr][0-9]{1,3})(?![0-9])")
                .matcher(text + " " + file.getFileName());
        if (!set.find()) {
            throw new InputException(
                    Location.ofFile(file.toString()),
                    "bad-bounds",
                    "The table does not say which set it is of. Put the set in its name, as in j30opt.sm.");
        }
        return set.group(1);
    }

    private static String keyOf(String instance) {
        return instance.toLowerCase(Locale.ROOT).replaceFirst("\\.(sm|mm|rcp|sch|energy|txt|fjs|fjsp|jss|jsp)$", "");
    }
}

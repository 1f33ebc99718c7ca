package org.psplib.energy.formats.psplib;

import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** Collects the {@code key : value} lines of one section. */
final class FieldWriter {
    /** The job number of the first activity, after the dummy source. */
    static final int FIRST_JOB = 2;

    static final String RULE = "*".repeat(72) + "\n";
    private static final int KEY_WIDTH = 30;
    private static final int STEPS_PER_LINE = 8;

    private final Map<Integer, Column> firstColumns = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    FieldWriter(List<Columns.Filled> columns) {
        columns.forEach(filled -> firstColumns.putIfAbsent(filled.resource(), filled.column()));
    }

    static String line(String key, Object value) {
        return key + " ".repeat(Math.max(0, KEY_WIDTH - key.length())) + ":  " + value + "\n";
    }

    static String quoted(String text) {
        return new JsonPrimitive(text).toString();
    }

    static int job(int activity) {
        return activity + FIRST_JOB;
    }

    /** The column that a resource goes by. */
    Column column(int resource) {
        return Objects.requireNonNull(firstColumns.get(resource));
    }

    void field(String key, Object... words) {
        text.append(line(key, Stream.of(words).map(Object::toString).collect(Collectors.joining(" "))));
    }

    void texts(String key, Stream<String> texts) {
        field(key, texts.map(FieldWriter::quoted).toArray());
    }

    /** Steps as {@code SLOT=VALUE}, on as many lines with this key as they need. */
    void series(String key, Series series) {
        List<Series.Step> steps = series.steps();
        for (int from = 0; from < steps.size(); from += STEPS_PER_LINE) {
            field(
                    key,
                    steps.subList(from, Math.min(steps.size(), from + STEPS_PER_LINE)).stream()
                            .map(step -> step.from() + "=" + step.value())
                            .toArray());
        }
    }

    void seriesUnlessZero(String key, Series series) {
        if (!series.isZero()) {
            series(key, series);
        }
    }

    void numberUnlessZero(String key, Rational number) {
        if (number.signum() != 0) {
            field(key, number);
        }
    }

    /** The lines so far as a section, or nothing where there are none. The next line begins another section. */
    String close(String title) {
        String section = text.isEmpty() ? "" : title + ":\n" + text + RULE;
        text.setLength(0);
        return section;
    }
}

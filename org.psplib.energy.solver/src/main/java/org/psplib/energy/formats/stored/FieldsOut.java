package org.psplib.energy.formats.stored;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** Writes one JSON object. An absent value and an empty list are left out, and a fraction is an exact text. */
public final class FieldsOut {
    private final JsonObject json = new JsonObject();

    public JsonObject json() {
        return json;
    }

    public FieldsOut text(String name, String value) {
        json.addProperty(name, value);
        return this;
    }

    public FieldsOut text(String name, Optional<String> value) {
        value.ifPresent(present -> text(name, present));
        return this;
    }

    public FieldsOut word(String name, Enum<?> value) {
        return text(name, wordOf(value));
    }

    public FieldsOut flag(String name, boolean value) {
        if (value) {
            json.addProperty(name, true);
        }
        return this;
    }

    public FieldsOut number(String name, Number value) {
        json.addProperty(name, value);
        return this;
    }

    FieldsOut number(String name, OptionalLong value) {
        value.ifPresent(present -> number(name, present));
        return this;
    }

    FieldsOut number(String name, OptionalInt value) {
        value.ifPresent(present -> number(name, present));
        return this;
    }

    FieldsOut amount(String name, Rational value) {
        return value.signum() == 0 ? this : text(name, value.toString());
    }

    FieldsOut amount(String name, Optional<Rational> value) {
        return text(name, value.map(Rational::toString));
    }

    FieldsOut series(String name, Series value) {
        return series(name, Optional.of(value).filter(series -> !series.isZero()));
    }

    /** Each value under the slot from which it holds. */
    FieldsOut series(String name, Optional<Series> value) {
        return object(
                name,
                value,
                (out, series) -> series.steps()
                        .forEach(step -> out.text(
                                Long.toString(step.from()), step.value().toString())));
    }

    public <T> FieldsOut object(String name, Optional<T> value, BiConsumer<FieldsOut, T> writer) {
        value.ifPresent(present -> json.add(name, written(present, writer)));
        return this;
    }

    /** Left out where it has no fields. */
    <T> FieldsOut part(String name, T value, BiConsumer<FieldsOut, T> writer) {
        JsonObject fields = written(value, writer);
        if (!fields.isEmpty()) {
            json.add(name, fields);
        }
        return this;
    }

    public <T> FieldsOut objects(String name, List<T> values, BiConsumer<FieldsOut, T> writer) {
        return list(name, values, value -> written(value, writer));
    }

    public FieldsOut texts(String name, List<String> values) {
        return list(name, values, JsonPrimitive::new);
    }

    FieldsOut indices(String name, List<Integer> values) {
        return list(name, values, JsonPrimitive::new);
    }

    static String wordOf(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private <T> FieldsOut list(String name, List<T> values, Function<T, JsonElement> writer) {
        if (!values.isEmpty()) {
            JsonArray list = new JsonArray();
            values.forEach(value -> list.add(writer.apply(value)));
            json.add(name, list);
        }
        return this;
    }

    private static <T> JsonObject written(T value, BiConsumer<FieldsOut, T> writer) {
        FieldsOut out = new FieldsOut();
        writer.accept(out, value);
        return out.json;
    }
}

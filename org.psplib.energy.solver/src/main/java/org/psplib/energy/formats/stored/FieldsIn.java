package org.psplib.energy.formats.stored;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/**
 * Reads what {@link FieldsOut} wrote. A field that nobody asks for is refused, so a later version can add decisions and
 * statements without this one showing a plan that lacks them. Each fault is a JsonParseException that names its field.
 */
public final class FieldsIn {
    private final String path;
    private final JsonObject json;
    private final Set<String> unread;

    private FieldsIn(String path, JsonObject json) {
        this.path = path;
        this.json = json;
        unread = new LinkedHashSet<>(json.keySet());
    }

    public static <T> T read(JsonObject json, Function<FieldsIn, T> reader) {
        return new FieldsIn("", json).readWhole(reader);
    }

    public String text(String name) {
        return required(name, optionalText(name));
    }

    public Optional<String> optionalText(String name) {
        return value(name, JsonElement::getAsString);
    }

    public <E extends Enum<E>> E word(String name, Class<E> type) {
        String word = text(name);
        return Stream.of(type.getEnumConstants())
                .filter(constant -> FieldsOut.wordOf(constant).equals(word))
                .findFirst()
                .orElseThrow(() -> unknown("The value " + word + " of " + path + name));
    }

    public boolean flag(String name) {
        return value(name, JsonElement::getAsBoolean).orElse(false);
    }

    public double seconds(String name) {
        return required(name, value(name, JsonElement::getAsDouble));
    }

    public long whole(String name) {
        return required(name, value(name, FieldsIn::wholeOf));
    }

    public int index(String name) {
        return required(name, value(name, FieldsIn::indexOf));
    }

    OptionalLong optionalWhole(String name) {
        return value(name, FieldsIn::wholeOf).map(OptionalLong::of).orElseGet(OptionalLong::empty);
    }

    OptionalInt optionalIndex(String name) {
        return value(name, FieldsIn::indexOf).map(OptionalInt::of).orElseGet(OptionalInt::empty);
    }

    Rational amount(String name) {
        return optionalAmount(name).orElse(Rational.ZERO);
    }

    Optional<Rational> optionalAmount(String name) {
        return value(name, text -> Rational.parse(text.getAsString()));
    }

    Series series(String name) {
        return optionalSeries(name).orElse(Series.ZERO);
    }

    Optional<Series> optionalSeries(String name) {
        return optional(
                name,
                steps -> new Series(steps.names().stream()
                        .map(slot -> new Series.Step(Long.parseLong(slot), steps.amount(slot)))
                        .sorted(Comparator.comparingLong(Series.Step::from))
                        .toList()));
    }

    public <T> Optional<T> optional(String name, Function<FieldsIn, T> reader) {
        return value(name, object -> new FieldsIn(path + name + ".", object.getAsJsonObject()).readWhole(reader));
    }

    /** An absent object counts as one without fields. */
    public <T> T part(String name, Function<FieldsIn, T> reader) {
        return optional(name, reader).orElseGet(() -> reader.apply(new FieldsIn(path + name + ".", new JsonObject())));
    }

    public <T> List<T> objects(String name, Function<FieldsIn, T> reader) {
        return list(name, item -> new FieldsIn(path + name + ".", item.getAsJsonObject()).readWhole(reader));
    }

    public List<String> texts(String name) {
        return list(name, JsonElement::getAsString);
    }

    List<Integer> indices(String name) {
        return list(name, FieldsIn::indexOf);
    }

    Set<String> names() {
        return json.keySet();
    }

    private <T> T readWhole(Function<FieldsIn, T> reader) {
        T value = reader.apply(this);
        if (!unread.isEmpty()) {
            throw unknown("The field " + path + unread.iterator().next());
        }
        return value;
    }

    private <T> List<T> list(String name, Function<JsonElement, T> reader) {
        return value(
                        name,
                        list -> list.getAsJsonArray().asList().stream()
                                .map(reader)
                                .toList())
                .orElse(List.of());
    }

    private <T> Optional<T> value(String name, Function<JsonElement, T> reader) {
        unread.remove(name);
        try {
            return Optional.ofNullable(json.get(name)).map(reader);
        } catch (JsonParseException e) {
            throw e;
        } catch (RuntimeException e) {
            // Gson and the model's constructors refuse a value with exceptions of many kinds.
            throw new JsonParseException("The field " + path + name + " is damaged.", e);
        }
    }

    private <T> T required(String name, Optional<T> value) {
        return value.orElseThrow(() -> new JsonParseException("The field " + path + name + " is missing."));
    }

    private static JsonParseException unknown(String what) {
        return new JsonParseException(what + " is unknown. If a later version wrote it, open it with that one.");
    }

    private static long wholeOf(JsonElement number) {
        return Long.parseLong(number.getAsString());
    }

    private static int indexOf(JsonElement number) {
        return Integer.parseInt(number.getAsString());
    }
}

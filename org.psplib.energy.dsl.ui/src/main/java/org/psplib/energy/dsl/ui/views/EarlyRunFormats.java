package org.psplib.energy.dsl.ui.views;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Respells a run of format 1 or 2 as format 3. The names are the same; format 1 only lacks those of a plant. */
final class EarlyRunFormats {
    /** Were lists of none or one. */
    private static final Set<String> OPTIONAL = Set.of(
            "assumedHorizon",
            "between",
            "bound",
            "capacity",
            "clock",
            "costCap",
            "currency",
            "due",
            "efficiency",
            "energyBudget",
            "failure",
            "family",
            "front",
            "loadShape",
            "max",
            "meteredMax",
            "min",
            "profile",
            "result",
            "solution",
            "start",
            "tariff",
            "title",
            "warmup");

    /** Were texts, empty for none. */
    private static final Set<String> OPTIONAL_NUMBERS =
            Set.of("budget", "deadline", "fixedMode", "fixedStart", "horizon", "machine", "maxLag", "sameMachineAs");

    /** Were in capitals. */
    private static final Set<String> WORDS = Set.of("first", "fromAnchor", "kind", "second", "status", "toAnchor");

    private EarlyRunFormats() {}

    static JsonObject respelt(JsonObject file) {
        JsonObject respelt = fieldsOf(file);
        if (respelt.get("run") instanceof JsonObject run) {
            run.remove("isRunning");
        }
        return respelt;
    }

    private static JsonObject fieldsOf(JsonObject early) {
        JsonObject fields = new JsonObject();
        if (early.get("steps") instanceof JsonArray steps) {
            steps.forEach(step -> fields.add(
                    step.getAsJsonObject().get("from").getAsString(),
                    step.getAsJsonObject().get("value")));
        } else {
            early.asMap().forEach((name, value) -> field(name, value).ifPresent(present -> fields.add(name, present)));
        }
        return fields;
    }

    private static Optional<JsonElement> field(String name, JsonElement value) {
        if (OPTIONAL.contains(name) && value instanceof JsonArray list) {
            return list.asList().stream().findFirst().map(EarlyRunFormats::valueOf);
        }
        if (OPTIONAL_NUMBERS.contains(name)) {
            return Optional.of(value.getAsString())
                    .filter(text -> !text.isEmpty())
                    .map(text -> new JsonPrimitive(Long.parseLong(text)));
        }
        if (WORDS.contains(name)) {
            return Optional.of(new JsonPrimitive(value.getAsString().toLowerCase(Locale.ROOT)));
        }
        if (name.equals("weights")) {
            JsonObject weights = new JsonObject();
            value.getAsJsonObject()
                    .asMap()
                    .forEach((measure, weight) -> weights.add(measure.toLowerCase(Locale.ROOT), weight));
            return Optional.of(weights);
        }
        // The names in a header are those of a benchmark file.
        return Optional.of(name.equals("header") ? value : valueOf(value));
    }

    private static JsonElement valueOf(JsonElement early) {
        if (early instanceof JsonArray items) {
            JsonArray list = new JsonArray();
            items.forEach(item -> list.add(valueOf(item)));
            return list;
        }
        return early instanceof JsonObject object ? fieldsOf(object) : early;
    }
}

package org.psplib.energy.dsl.ui.views;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Tariff;

/** Reads runs that were stored in format 1, whose projects and measures have no parts of a plant. */
final class PlantDefaults implements TypeAdapterFactory {
    /** For each record, the parts that format 1 lacks, with the values that mean "none". */
    private static final Map<Class<?>, Map<String, Object>> ABSENT = Map.of(
            Project.class,
                    Map.of(
                            "site",
                            Site.NONE,
                            "costCap",
                            Optional.empty(),
                            "orders",
                            List.of(),
                            "assumedHorizon",
                            Optional.empty()),
            Resource.class, Map.of("downtime", Downtime.NONE),
            Activity.class,
                    Map.of(
                            "family",
                            Optional.empty(),
                            "pauses",
                            false,
                            "due",
                            Optional.empty(),
                            "sameMachineAs",
                            OptionalInt.empty()),
            Mode.class, Map.of("profile", Optional.empty(), "machine", OptionalInt.empty()),
            Tariff.class, Map.of("fee", Series.ZERO, "feedIn", Series.ZERO, "demandCharges", List.of()),
            LoadShape.class, Map.of("meteredMax", Optional.empty()),
            Measures.class, Map.of("tardiness", Rational.ZERO),
            Bill.class,
                    Map.of(
                            "fees",
                            Rational.ZERO,
                            "feedIn",
                            Rational.ZERO,
                            "demandCharges",
                            Rational.ZERO,
                            "changeovers",
                            Rational.ZERO));

    @Override
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
        Map<String, Object> absent = ABSENT.get(type.getRawType());
        if (absent == null) {
            return null;
        }
        TypeAdapter<T> whole = gson.getDelegateAdapter(this, type);
        return new TypeAdapter<>() {
            @Override
            public void write(JsonWriter out, T value) throws IOException {
                whole.write(out, value);
            }

            @Override
            public T read(JsonReader in) {
                JsonObject stored = JsonParser.parseReader(in).getAsJsonObject();
                absent.forEach((name, none) -> stored.asMap().putIfAbsent(name, gson.toJsonTree(none)));
                return whole.fromJsonTree(stored);
            }
        };
    }
}

package org.psplib.energy.dsl.ui.views;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.formats.AtomicFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Result;
import org.psplib.energy.study.tradeoff.Front;

/** Keeps each ended run in a JSON file, with its whole project, so that it can be shown after the source has changed. */
final class RunFiles {
    private static final int FORMAT_VERSION = 2;
    private static final int VERSION_WITHOUT_PLANTS = 1;
    private static final Gson GSON = gson();
    private static final Gson WITHOUT_PLANTS =
            GSON.newBuilder().registerTypeAdapterFactory(new PlantDefaults()).create();

    private record Envelope(int formatVersion, StoredRun run) {}

    private final Path folder;

    RunFiles(Path folder) {
        this.folder = folder;
    }

    void write(StoredRun run) {
        try {
            AtomicFiles.write(fileOf(run.id()), GSON.toJson(new Envelope(FORMAT_VERSION, run)));
        } catch (InputException e) {
            EnergyPlugin.log().warn("This run will be gone after a restart. " + e.getMessage());
        }
    }

    void delete(String id) {
        try {
            Files.deleteIfExists(fileOf(id));
        } catch (IOException e) {
            EnergyPlugin.log().warn("Cannot delete " + fileOf(id) + ": " + TextFiles.causeOf(e));
        }
    }

    List<StoredRun> readAll() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .flatMap(file -> read(file).stream())
                    .toList();
        } catch (IOException e) {
            EnergyPlugin.log().warn("Cannot read earlier runs from " + folder + ": " + TextFiles.causeOf(e));
            return List.of();
        }
    }

    private Optional<StoredRun> read(Path file) {
        try {
            JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
            boolean withoutPlants = json.get("formatVersion").getAsInt() == VERSION_WITHOUT_PLANTS;
            Envelope envelope = (withoutPlants ? WITHOUT_PLANTS : GSON).fromJson(json, Envelope.class);
            if ((withoutPlants || envelope.formatVersion() == FORMAT_VERSION)
                    && file.equals(fileOf(envelope.run().id()))
                    && passesChecker(envelope.run())) {
                return Optional.of(envelope.run());
            }
            EnergyPlugin.log().warn("The run in " + file + " is damaged or from a later version, and is not shown.");
        } catch (IOException | RuntimeException e) {
            // The model's constructors refuse damaged values with exceptions of many kinds.
            EnergyPlugin.log().warn("The run in " + file + " cannot be read, and is not shown. " + e.getMessage());
        }
        return Optional.empty();
    }

    private static boolean passesChecker(StoredRun run) {
        Checker checker = new Checker(run.project().orElseThrow());
        return Stream.concat(
                        run.result().flatMap(Result::solution).stream(),
                        run.front().stream()
                                .flatMap(front -> front.points().stream())
                                .map(Front.Point::solution))
                .allMatch(found ->
                        checker.check(found.schedule()).equals(new Verdict(List.of(), Optional.of(found.measures()))));
    }

    private Path fileOf(String id) {
        return folder.resolve(id + ".json");
    }

    private static Gson gson() {
        GsonBuilder gson = new GsonBuilder().serializeNulls().registerTypeAdapter(Optional.class, new Optionals());
        asText(gson, Rational.class, Rational::toString, Rational::parse);
        asText(gson, Duration.class, Duration::toString, Duration::parse);
        asText(gson, ZonedDateTime.class, ZonedDateTime::toString, ZonedDateTime::parse);
        asText(
                gson,
                OptionalLong.class,
                value -> value.isEmpty() ? "" : Long.toString(value.getAsLong()),
                text -> text.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(text)));
        asText(
                gson,
                OptionalInt.class,
                value -> value.isEmpty() ? "" : Integer.toString(value.getAsInt()),
                text -> text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text)));
        return gson.create();
    }

    private static <T> void asText(
            GsonBuilder gson, Class<T> type, Function<T, String> print, Function<String, T> parse) {
        gson.registerTypeAdapter(
                type, (JsonSerializer<T>) (value, declared, context) -> new JsonPrimitive(print.apply(value)));
        gson.registerTypeAdapter(
                type, (JsonDeserializer<T>) (json, declared, context) -> parse.apply(json.getAsString()));
    }

    /** An optional value is an array of none or one. */
    private static final class Optionals implements JsonSerializer<Optional<?>>, JsonDeserializer<Optional<?>> {
        @Override
        public JsonElement serialize(Optional<?> value, Type type, JsonSerializationContext context) {
            JsonArray array = new JsonArray();
            value.ifPresent(present -> array.add(context.serialize(present, contentOf(type))));
            return array;
        }

        @Override
        public Optional<?> deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
            return json.getAsJsonArray().asList().stream()
                    .findFirst()
                    .map(present -> context.deserialize(present, contentOf(type)));
        }

        private static Type contentOf(Type optional) {
            return ((ParameterizedType) optional).getActualTypeArguments()[0];
        }
    }
}

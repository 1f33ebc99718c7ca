package org.psplib.energy.formats.result;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.table.Decimals;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.Status;

/** Reads back what {@link ResultJson} wrote. The schedule is checked again, and its measures are recomputed. */
public final class ResultReader {
    private ResultReader() {}

    public static Result result(JsonObject json, Project project) throws InputException {
        return result(json.toString(), project);
    }

    /** The result's project is the given one, with the objective that the result states. */
    public static Result result(String text, Project given) throws InputException {
        String file = "The result for " + given.name();
        StoredSchedule stored = StoredSchedule.parse(file, text);
        try {
            JsonObject json =
                    JsonParser.parseString(ScheduleParser.withPlainSpaces(text)).getAsJsonObject();
            JsonObject objective = json.getAsJsonObject("objective");
            Project project = given.toBuilder()
                    .objective(objective(objective, given.objective()))
                    .build();
            Status status = Status.valueOf(json.get("status").getAsString().toUpperCase(Locale.ROOT));
            Optional<Solution> solution = status == Status.OPTIMAL || status == Status.FEASIBLE
                    ? Optional.of(checked(stored.scheduleOf(project), project, file))
                    : Optional.empty();
            Optional<Rational> bound = status == Status.OPTIMAL
                    ? solution.map(found -> found.measures().objective())
                    : number(objective, "bound");
            return new Result(
                    project,
                    json.get("solver").getAsString(),
                    json.get("seed").getAsLong(),
                    status,
                    solution,
                    bound,
                    json.get("schedules").getAsLong(),
                    json.get("seconds").getAsDouble(),
                    list(json, "history")
                            .map(step -> improvement(step.getAsJsonObject()))
                            .toList(),
                    list(json, "conflict")
                            .map(part -> part(part.getAsJsonObject(), project))
                            .toList(),
                    list(json, "notices").map(JsonElement::getAsString).toList(),
                    new Result.Engines(text(json, "scheduleEngine"), text(json, "boundEngine")));
        } catch (RuntimeException e) {
            // Gson tells of a missing or mistyped field with exceptions of many kinds.
            throw new InputException(
                    Location.ofFile(file),
                    "bad-result",
                    "A field is missing, or does not fit the project. Solve the project again.");
        }
    }

    /** A field that may be null or absent. A number too long or too large to be one of ours is a JsonParseException. */
    public static Optional<Rational> number(JsonObject json, String name) {
        if (!json.has(name) || json.get(name).isJsonNull()) {
            return Optional.empty();
        }
        BigDecimal value = json.get(name).getAsBigDecimal();
        if (value.precision() > 1000 || Math.abs(value.scale()) > 1000) {
            throw new JsonParseException(name + " is out of range");
        }
        return Optional.of(Rational.of(value));
    }

    private static Objective objective(JsonObject json, Objective own) {
        return switch (Objective.Kind.valueOf(json.get("kind").getAsString().toUpperCase(Locale.ROOT))) {
            case MAKESPAN -> Objective.MAKESPAN;
            case EFFICIENCY -> Objective.EFFICIENCY;
            case WEIGHTED -> json.has("weights") ? weighted(json.getAsJsonObject("weights"), own) : own;
        };
    }

    /** A weight such as 1/3 is stored rounded, so the project's own is taken where it is the one meant. */
    private static Objective weighted(JsonObject json, Objective own) {
        Map<Measure, Rational> weights = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            Rational stored = number(json, measure.label()).orElse(Rational.ZERO);
            weights.put(
                    measure,
                    stored.equals(Rational.of(Decimals.of(own.weight(measure)))) ? own.weight(measure) : stored);
        }
        return Objective.minimize(weights);
    }

    private static Solution checked(Schedule schedule, Project project, String file) throws InputException {
        Verdict verdict = new Checker(project).check(schedule);
        if (!verdict.isFeasible()) {
            throw new InputException(
                    Location.ofFile(file),
                    "bad-result",
                    verdict.violations().get(0).message() + " The project may have changed: solve it again.");
        }
        return new Solution(schedule, verdict.measures().orElseThrow());
    }

    private static Optional<String> text(JsonObject json, String name) {
        return Optional.ofNullable(json.get(name)).map(JsonElement::getAsString);
    }

    private static Stream<JsonElement> list(JsonObject json, String name) {
        return json.has(name) ? json.getAsJsonArray(name).asList().stream() : Stream.empty();
    }

    private static Result.Improvement improvement(JsonObject json) {
        return new Result.Improvement(
                json.get("seconds").getAsDouble(),
                json.get("schedules").getAsLong(),
                number(json, "value").orElseThrow());
    }

    private static Part part(JsonObject json, Project project) {
        Part part = new Part(
                Part.Kind.valueOf(json.get("kind").getAsString().toUpperCase(Locale.ROOT)),
                json.get("index").getAsInt(),
                json.has("mode") ? json.get("mode").getAsInt() - 1 : 0);
        // Fails here, rather than in a view, where the project no longer has the part.
        Objects.requireNonNull(part.describeIn(project));
        return part;
    }
}

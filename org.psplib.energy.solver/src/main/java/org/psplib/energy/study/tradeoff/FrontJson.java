package org.psplib.energy.study.tradeoff;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Solution;

/** A front as one JSON object. Each point has the measures and activities of a result, so that {@code check} takes it. */
public final class FrontJson {
    /** Fields of a result that describe a run, and so have no meaning for one point. */
    private static final Set<String> OF_A_RUN = Set.of(
            "formatVersion",
            "project",
            "solver",
            "seed",
            "status",
            "objective",
            "schedules",
            "seconds",
            "history",
            "conflict",
            "notices");

    private FrontJson() {}

    public static JsonObject toJson(Front front) {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", ResultJson.FORMAT_VERSION);
        json.addProperty("project", front.project().name());
        json.addProperty("solver", front.solver());
        json.addProperty("seed", front.seed());
        json.add(
                "measures",
                array(Stream.of(front.first(), front.second()).map(measure -> new JsonPrimitive(measure.label()))));
        json.addProperty("complete", front.complete());
        json.addProperty("solves", front.solves());
        json.addProperty("seconds", BigDecimal.valueOf(Math.round(front.seconds() * 1000), 3));
        json.add("points", array(IntStream.range(0, front.points().size()).mapToObj(index -> {
            JsonObject point = new JsonObject();
            point.addProperty("proved", front.points().get(index).proved());
            point.asMap().putAll(ResultJson.toJson(front.result(index)).asMap());
            OF_A_RUN.forEach(point::remove);
            return point;
        })));
        json.add("notices", array(front.notices().stream().map(JsonPrimitive::new)));
        return json;
    }

    /** Reads what the {@code pareto} command wrote for this project, and checks every schedule again. */
    public static Front read(String text, Project project) throws InputException {
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            Checker checker = new Checker(project);
            List<Measure> measures = json.getAsJsonArray("measures").asList().stream()
                    .map(name -> Measure.valueOf(name.getAsString().toUpperCase(Locale.ROOT)))
                    .toList();
            return new Front(
                    project,
                    measures.get(0),
                    measures.get(1),
                    json.getAsJsonArray("points").asList().stream()
                            .map(point -> pointOf(point.getAsJsonObject(), checker))
                            .toList(),
                    json.get("complete").getAsBoolean(),
                    json.get("solver").getAsString(),
                    json.get("seed").getAsLong(),
                    json.get("solves").getAsInt(),
                    json.get("seconds").getAsDouble(),
                    json.getAsJsonArray("notices").asList().stream()
                            .map(JsonElement::getAsString)
                            .toList());
        } catch (RuntimeException e) {
            // Gson tells of a missing or mistyped field with exceptions of many kinds.
            throw new InputException(
                    Location.ofFile(project.name()),
                    "bad-front",
                    "The front does not fit the project, which may have changed meanwhile. Run it again. "
                            + e.getMessage());
        }
    }

    private static JsonArray array(Stream<? extends JsonElement> elements) {
        JsonArray array = new JsonArray();
        elements.forEach(array::add);
        return array;
    }

    private static Front.Point pointOf(JsonObject json, Checker checker) {
        Schedule schedule = new Schedule(json.getAsJsonArray("activities").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(activity -> new Schedule.Assignment(
                        activity.get("mode").getAsInt() - 1,
                        activity.get("start").getAsLong()))
                .toList());
        Verdict verdict = checker.check(schedule);
        if (!verdict.isFeasible()) {
            throw new JsonParseException(verdict.violations().get(0).message());
        }
        return new Front.Point(
                new Solution(schedule, verdict.measures().orElseThrow()),
                json.get("proved").getAsBoolean());
    }
}

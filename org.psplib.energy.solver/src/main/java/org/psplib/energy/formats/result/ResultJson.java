package org.psplib.energy.formats.result;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.SourceMap;
import org.psplib.energy.formats.table.Decimals;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;

/** Writes a result. Fields may be added in later releases; those here keep their names and meanings. */
public final class ResultJson {
    public static final int FORMAT_VERSION = 1;

    private ResultJson() {}

    public static JsonObject toJson(Result result) {
        return toJson(result, part -> Location.ofFile(""));
    }

    /** With the file and line of each statement of a conflict. */
    public static JsonObject toJson(Result result, SourceMap sources) {
        Project project = result.project();
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", FORMAT_VERSION);
        json.addProperty("project", project.name());
        json.addProperty("solver", result.solver());
        json.addProperty("seed", result.seed());
        json.addProperty("status", result.status().label());
        result.engines().schedule().ifPresent(engine -> json.addProperty("scheduleEngine", engine));
        result.engines().bound().ifPresent(engine -> json.addProperty("boundEngine", engine));
        JsonObject objective = objective(project, result.value());
        objective.add("bound", number(result.bound()));
        objective.add("gap", number(result.gap()));
        json.add("objective", objective);
        addMeasures(json, project, result.solution().map(Solution::measures));
        json.addProperty("schedules", result.schedules());
        json.add("seconds", seconds(result.seconds()));
        Optional<PlantJson> plant = result.solution().flatMap(found -> PlantJson.of(project, found.schedule()));
        json.add(
                "activities",
                result.solution()
                        .map(found -> activities(project, found.schedule(), plant))
                        .orElseGet(JsonArray::new));
        plant.ifPresent(fields -> fields.addTo(json));
        json.add("history", array(result.history(), ResultJson::improvement));
        json.add("conflict", array(result.conflict(), part -> statement(part, part.describeIn(project), sources)));
        json.add("notices", array(result.notices(), JsonPrimitive::new));
        return json;
    }

    /** What the checker says of a schedule, with the same names for the measures as in a result. */
    public static JsonObject toJson(LoadedProject loaded, Schedule schedule, Verdict verdict) {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", FORMAT_VERSION);
        json.addProperty("project", loaded.project().name());
        json.addProperty("feasible", verdict.isFeasible());
        json.add("objective", objective(loaded.project(), verdict.measures().map(Measures::objective)));
        addMeasures(json, loaded.project(), verdict.measures());
        verdict.measures()
                .flatMap(fitting -> PlantJson.of(loaded.project(), schedule))
                .ifPresent(plant -> plant.addTo(json));
        json.add(
                "violations",
                array(verdict.violations(), broken -> statement(broken.part(), broken.message(), loaded.sources())));
        return json;
    }

    /** On one line, without its end. */
    public static String line(Result result) {
        return toJson(result).toString();
    }

    public static String pretty(Result result) {
        return pretty(toJson(result));
    }

    /** A line for each field, and for each entry of a list. */
    public static String pretty(JsonObject json) {
        Gson spaced = new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
                .create();
        StringJoiner fields = new StringJoiner(",\n", "{\n", "\n}\n");
        json.asMap()
                .forEach((name, value) -> fields.add("  " + new JsonPrimitive(name) + ": "
                        + (value instanceof JsonArray list && !list.isEmpty()
                                ? list.asList().stream()
                                        .map(spaced::toJson)
                                        .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"))
                                : spaced.toJson(value))));
        return fields.toString();
    }

    /** When a slot begins, with its offset; empty without a start, or past the calendar's end. */
    public static Optional<String> isoTime(Project project, long slot) {
        try {
            return project.clock()
                    .flatMap(clock -> clock.timeOf(slot))
                    .map(DateTimeFormatter.ISO_OFFSET_DATE_TIME::format);
        } catch (DateTimeException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    public static JsonElement number(Optional<Rational> value) {
        return value.<JsonElement>map(exact -> new JsonPrimitive(Decimals.of(exact)))
                .orElse(JsonNull.INSTANCE);
    }

    private static JsonObject objective(Project project, Optional<Rational> value) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", project.objective().kind().label());
        if (project.objective().kind() == Objective.Kind.WEIGHTED) {
            JsonObject weights = new JsonObject();
            project.objective()
                    .weights()
                    .forEach((measure, weight) -> weights.addProperty(measure.label(), Decimals.of(weight)));
            json.add("weights", weights);
        }
        json.add("value", number(value));
        return json;
    }

    private static void addMeasures(JsonObject json, Project project, Optional<Measures> measures) {
        for (Measure measure : project.measures()) {
            json.add(measure.label(), number(measures.map(found -> found.of(measure))));
        }
        json.add("efficiency", number(measures.flatMap(Measures::efficiency)));
        json.add("bill", measures.<JsonElement>map(found -> bill(found.bill())).orElse(JsonNull.INSTANCE));
        project.currency().ifPresent(currency -> json.addProperty("currency", currency));
        project.clock()
                .ifPresent(clock -> json.addProperty("slotSeconds", clock.slot().toSeconds()));
        isoTime(project, 0).ifPresent(time -> json.addProperty("startTime", time));
        measures.flatMap(found -> isoTime(project, found.makespan()))
                .ifPresent(time -> json.addProperty("finishTime", time));
    }

    private static JsonObject bill(Bill bill) {
        JsonObject json = new JsonObject();
        for (Bill.Cause cause : Bill.Cause.values()) {
            json.addProperty(PlanFacts.keyOf(cause), Decimals.of(bill.of(cause)));
        }
        return json;
    }

    private static JsonArray activities(Project project, Schedule schedule, Optional<PlantJson> plant) {
        JsonArray list = new JsonArray();
        for (int index = 0; index < project.size(); index++) {
            JsonObject json = new JsonObject();
            Mode mode = schedule.modeIn(project, index);
            json.addProperty("name", project.activity(index).name());
            json.addProperty("number", project.numberOf(index));
            json.addProperty("mode", schedule.mode(index) + 1);
            json.addProperty("modeName", mode.name());
            json.addProperty("start", schedule.start(index));
            json.addProperty("finish", schedule.finishIn(project, index));
            isoTime(project, schedule.start(index)).ifPresent(time -> json.addProperty("startTime", time));
            isoTime(project, schedule.finishIn(project, index)).ifPresent(time -> json.addProperty("finishTime", time));
            project.machineOf(mode)
                    .ifPresent(machine -> json.addProperty(
                            "machine", project.resources().get(machine).name()));
            if (plant.isPresent()) {
                plant.get().addToActivity(json, index);
            }
            list.add(json);
        }
        return list;
    }

    private static JsonObject improvement(Result.Improvement step) {
        JsonObject json = new JsonObject();
        json.add("seconds", seconds(step.seconds()));
        json.addProperty("schedules", step.schedules());
        json.addProperty("value", Decimals.of(step.value()));
        return json;
    }

    private static JsonObject statement(Part part, String text, SourceMap sources) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", part.kind().name().toLowerCase(Locale.ROOT));
        json.addProperty("index", part.index());
        if (part.kind() == Part.Kind.MODE) {
            json.addProperty("mode", part.mode() + 1);
        }
        json.addProperty("text", text);
        Location location = sources.locate(part);
        if (location.line() > 0) {
            json.addProperty("file", location.file());
            json.addProperty("line", location.line());
            json.addProperty("column", location.column());
        }
        return json;
    }

    private static JsonPrimitive seconds(double seconds) {
        return new JsonPrimitive(BigDecimal.valueOf(Math.round(seconds * 1e6), 6));
    }

    static <T> JsonArray array(List<T> items, Function<T, JsonElement> writer) {
        JsonArray list = new JsonArray();
        items.forEach(item -> list.add(writer.apply(item)));
        return list;
    }
}

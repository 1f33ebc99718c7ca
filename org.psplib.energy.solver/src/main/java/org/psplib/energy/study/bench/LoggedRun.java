package org.psplib.energy.study.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.formats.result.ResultReader;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Status;

/** What the table needs of one line of a log. */
public record LoggedRun(
        RunKey key,
        String set,
        String project,
        Objective.Kind objective,
        Status status,
        Optional<Rational> value,
        Optional<Rational> bound,
        Optional<Rational> makespan,
        Optional<Rational> efficiency,
        Optional<Rational> criticalPath,
        Rational seconds) {
    /** Empty where the line is no stored run. */
    static Optional<LoggedRun> parse(String line) {
        try {
            JsonObject json = JsonParser.parseString(line).getAsJsonObject();
            JsonObject bench = json.getAsJsonObject("bench");
            JsonObject objective = json.getAsJsonObject("objective");
            LoggedRun run = new LoggedRun(
                    RunKey.of(
                            bench,
                            json.get("solver").getAsString(),
                            json.get("seed").getAsLong()),
                    bench.get("set").getAsString(),
                    json.get("project").getAsString(),
                    Objective.Kind.valueOf(objective.get("kind").getAsString().toUpperCase(Locale.ROOT)),
                    Status.valueOf(json.get("status").getAsString().toUpperCase(Locale.ROOT)),
                    ResultReader.number(objective, "value"),
                    ResultReader.number(objective, "bound"),
                    ResultReader.number(json, "makespan"),
                    ResultReader.number(json, "efficiency"),
                    ResultReader.number(bench, "criticalPath"),
                    ResultReader.number(json, "seconds").orElseThrow());
            return json.get("formatVersion").getAsInt() <= ResultJson.FORMAT_VERSION
                    ? Optional.of(run)
                    : Optional.empty();
        } catch (RuntimeException e) {
            // Gson tells of a missing or mistyped field with exceptions of many kinds.
            return Optional.empty();
        }
    }

    /** A benchmark file is known by its name, and so is a project that is alone in its file. */
    List<String> instanceNames() {
        return key.project().isEmpty() ? List.of(project, key.file()) : List.of(project);
    }
}

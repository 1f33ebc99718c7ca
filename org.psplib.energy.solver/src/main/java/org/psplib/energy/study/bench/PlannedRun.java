package org.psplib.energy.study.bench;

import com.google.gson.JsonObject;
import java.util.Map;
import org.psplib.energy.formats.table.Decimals;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.SolveOptions;

/**
 * One run to make.
 *
 * @param reading options that change how the file is read, such as another objective, by name
 */
public record PlannedRun(BenchProject subject, String solver, SolveOptions options, Map<String, String> reading) {
    /** What a stored run says of itself beside the result. */
    JsonObject description() {
        JsonObject json = new JsonObject();
        json.addProperty("set", subject.set());
        json.addProperty("file", String.valueOf(subject.file().getFileName()));
        subject.project().ifPresent(name -> json.addProperty("project", name));
        json.addProperty("digest", subject.digest());
        JsonObject settings = new JsonObject();
        options.effectiveTimeLimit()
                .ifPresent(limit ->
                        settings.addProperty("timeLimit", Decimals.of(Rational.of(limit.toNanos(), 1_000_000_000))));
        options.schedules().ifPresent(count -> settings.addProperty("schedules", count));
        settings.addProperty("threads", options.threadCount());
        reading.forEach(settings::addProperty);
        options.parameters().forEach((name, value) -> settings.addProperty("param." + name, value));
        json.add("settings", settings);
        return json;
    }

    public RunKey key() {
        return RunKey.of(description(), solver, options.seed());
    }
}

package org.psplib.energy.study.bench;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Two runs with the same key are the same run, wherever its file lay. */
public record RunKey(
        String file, String project, String digest, String solver, long seed, Map<String, String> settings) {
    static RunKey of(JsonObject description, String solver, long seed) {
        Map<String, String> settings = new TreeMap<>();
        description
                .getAsJsonObject("settings")
                .asMap()
                .forEach((name, value) -> settings.put(name, value.getAsString()));
        return new RunKey(
                description.get("file").getAsString(),
                description.has("project") ? description.get("project").getAsString() : "",
                description.get("digest").getAsString(),
                solver,
                seed,
                Collections.unmodifiableMap(settings));
    }

    /** The limits and parameters in a few words, such as "5000 schedules, population=50". */
    String limits() {
        List<String> words = new ArrayList<>();
        Optional.ofNullable(settings.get("schedules")).ifPresent(count -> words.add(count + " schedules"));
        Optional.ofNullable(settings.get("timeLimit")).ifPresent(seconds -> words.add(seconds + " s"));
        Optional.ofNullable(settings.get("threads"))
                .filter(count -> !count.equals("1"))
                .ifPresent(count -> words.add(count + " threads"));
        settings.forEach((name, value) -> {
            if (!Set.of("schedules", "timeLimit", "threads", "objective").contains(name)) {
                words.add(name.replaceFirst("^param\\.", "") + "=" + value);
            }
        });
        return String.join(", ", words);
    }
}

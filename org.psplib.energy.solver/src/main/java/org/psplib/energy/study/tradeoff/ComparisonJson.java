package org.psplib.energy.study.tradeoff;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.model.Measure;

/** A comparison as one JSON object: a whole result for each role, and what the best saves against the fastest. */
public final class ComparisonJson {
    private ComparisonJson() {}

    public static JsonObject toJson(Comparison comparison) {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", ResultJson.FORMAT_VERSION);
        json.addProperty("project", comparison.project().name());
        JsonObject savings = new JsonObject();
        for (Measure measure : comparison.project().measures()) {
            savings.add(measure.label(), ResultJson.number(comparison.saving(measure)));
        }
        json.add("savings", savings);
        comparison.entries().forEach(entry -> json.add(entry.role().key(), ResultJson.toJson(entry.result())));
        JsonArray notices = new JsonArray();
        comparison.notices().forEach(notices::add);
        json.add("notices", notices);
        return json;
    }
}

package org.psplib.energy.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.result.ResultJson;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files that {@code pareto} and {@code compare} can write. */
final class TradeOffOutputs {
    @Mixin
    Outputs outputs;

    @Option(
            names = "--json",
            paramLabel = "FILE",
            order = 20,
            description = "Write the measures and schedules as JSON; - for standard output.")
    @Nullable
    Path json;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            order = 21,
            description = "Write the measures as CSV, a row for each schedule.")
    @Nullable
    Path csv;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            order = 22,
            description = "Write one self-contained page with charts.")
    @Nullable
    Path html;

    boolean useStandardOutput() {
        return Stream.of(json, csv, html).anyMatch(Outputs::isStandardOutput);
    }

    /** Fails before the work where a file may not be written. */
    void claim(ProjectInput input, String csvHeader) throws InputException {
        Inputs inputs = input.files();
        outputs.claim(json, inputs, Outputs.OUR_JSON);
        outputs.claim(csv, inputs, text -> text.startsWith(csvHeader));
        outputs.claim(html, inputs, Outputs.OUR_HTML);
    }

    void write(Supplier<JsonObject> asJson, Supplier<String> asCsv, Supplier<String> asHtml) throws InputException {
        outputs.write(json, () -> ResultJson.pretty(asJson.get()));
        outputs.write(csv, asCsv);
        outputs.write(html, asHtml);
    }
}

package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.formats.result.ResultReader;
import org.psplib.energy.solve.Result;
import org.psplib.energy.tables.export.ScheduleCsv;

/** What release 1.0 stored, every later release must read, and must write with the same fields. */
class StoredFormatsTest {
    @TempDir
    Path folder;

    @Test
    void theExportIsStillWrittenAndRead() throws IOException {
        Path export = Call.stored("kiln.mm", folder);
        assertThat(Call.of("convert", Call.stored("kiln.energy", folder), "-", "--to", "mm")
                        .expect(0)
                        .out())
                .isEqualTo(Files.readString(export));
        assertThat(Call.of("check", export, Call.stored("result.json", folder))
                        .expect(0)
                        .err())
                .isEmpty();
    }

    @Test
    void aResultKeepsItsFields() throws Exception {
        Path project = Call.stored("kiln.energy", folder);
        String text = Files.readString(Call.stored("result.json", folder));
        Result result = ResultReader.result(
                text, EnergyFiles.load(project, Optional.empty()).project());
        assertHolds(ResultJson.toJson(result), JsonParser.parseString(text), "");
        assertThat(ScheduleCsv.of(result)).isEqualTo(Files.readString(Call.stored("result.csv", folder)));
    }

    @Test
    void aLogOfRunsIsStillResumed() throws IOException {
        Path runs = Call.stored("runs.jsonl", folder);
        Call call = Call.of(
                        "bench",
                        Call.stored("kiln.mm", folder),
                        "--solver",
                        "search",
                        "--schedules",
                        200,
                        "--seed",
                        "0,1",
                        "--out",
                        runs)
                .expect(0);
        assertThat(call.err()).contains("2 of the 2 runs");
        assertThat(call.out()).containsPattern("200 schedules +efficiency +2 +2 ");
    }

    /** New fields may join the old ones. */
    private static void assertHolds(JsonElement written, JsonElement stored, String path) {
        assertThat(written).as(path).isNotNull();
        if (stored instanceof JsonObject object) {
            object.asMap()
                    .forEach((name, value) ->
                            assertHolds(written.getAsJsonObject().get(name), value, path + "/" + name));
        } else if (stored instanceof JsonArray list) {
            IntStream.range(0, list.size())
                    .forEach(index ->
                            assertHolds(written.getAsJsonArray().get(index), list.get(index), path + "/" + index));
        } else {
            assertThat(written).as(path).isEqualTo(stored);
        }
    }
}

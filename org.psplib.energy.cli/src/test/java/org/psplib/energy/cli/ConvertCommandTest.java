package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFormat;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;

class ConvertCommandTest {
    @TempDir
    Path folder;

    @Test
    void theExportOfTheBakeryHasItsOptimum() {
        Path export = folder.resolve("bakery.mm");
        assertThat(Call.of("convert", Path.of("../examples/bakery.energy"), export)
                        .expect(0)
                        .err())
                .contains("The tables are not the whole problem", "TARIFF")
                .doesNotContain("loss");
        JsonObject result = JsonParser.parseString(Call.of("solve", export, "--time-limit", 120, "--json", "-")
                        .expect(0)
                        .out())
                .getAsJsonObject();
        assertThat(result.get("status").getAsString()).isEqualTo("optimal");
        assertThat(result.getAsJsonObject("objective").get("value").getAsString())
                .isEqualTo("71.8125");
    }

    @Test
    void theChosenProjectAndObjectiveAreExportedEvenWithoutASchedule() throws IOException, InputException {
        Path source = Files.writeString(
                folder.resolve("two.energy"),
                "project A { activity a { duration 4 energy 2 } } project B { activity b { duration 4 deadline 3 } }");
        Path export = folder.resolve("two.mm");
        Call.of("convert", source, export, "--project", "B", "--objective", "span")
                .expect(0);
        Project read = BenchmarkFiles.read(export).project();
        assertThat(read.activity(0).deadline()).hasValue(3);
        assertThat(read.objective()).isEqualTo(Objective.minimize(Measure.SPAN));

        Call.of("convert", source, export, "--project", "A").expect(0);
        assertThat(BenchmarkFiles.read(export).project().activity(0).name()).isEqualTo("a");
    }

    @Test
    void aNoteSaysWhenAnAssumedHorizonBecomesAStatedOne() throws IOException {
        Project project = Project.builder("p")
                .add(Activity.of("a", List.of(Mode.of("m", 2, 0))))
                .assumedHorizon(9, 4)
                .build();
        Path source = Files.writeString(
                folder.resolve("p.mm"), BenchmarkFormat.MM.write(project).text());
        assertThat(Call.of("convert", source, "-", "--to", "energy").expect(0).err())
                .contains("9 slots was assumed");
    }

    @Test
    void aStoredExportWithADoublyConstrainedColumnIsStillOurOwn() throws IOException, InputException {
        Path stored = Call.stored("argon.mm", folder);
        Project before = BenchmarkFiles.read(stored).project();
        Path source = Files.writeString(folder.resolve("argon.energy"), EnergyFiles.print(before));
        Call.of("convert", source, stored).expect(0);
        assertThat(Files.readString(stored)).doesNotContain("D 1");
        assertThat(BenchmarkFiles.read(stored).project()).isEqualTo(before);
    }
}

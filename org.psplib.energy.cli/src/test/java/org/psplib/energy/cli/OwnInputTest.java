package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command overwrites a file that it reads, even with {@code --force}. */
class OwnInputTest {
    private static final String REFUSAL = "This file is an input of the command";
    private static final Map<String, String> FILES = Map.of(
            "plan.energy", """
            import "routings.energy"
            project P { horizon 2  orders file "orders.csv"  tariff { price file "spot.csv" }  minimize cost }
            """,
            "routings.energy", "routing R { activity a { duration 1  power 1 } }\n",
            "orders.csv", "order,routing\nA,R\n",
            "spot.csv", "price\n3\n1\n");

    @TempDir
    Path folder;

    @BeforeEach
    void writeThePlant() throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    /** A word that starts with {@code ./} is a path in the test's folder. */
    private Call call(String command) {
        return Call.of(Stream.of((command + " --force").split(" ", -1))
                .map(word -> word.startsWith("./") ? folder.resolve(word) : word)
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve ./plan.energy --csv",
                "solve ./plan.energy --xlsx",
                "check ./plan.energy ./result.json --json",
                "convert ./plan.energy --to energy",
                "pareto ./plan.energy --csv",
                "compare ./plan.energy --html",
                "bench ./plan.energy --out ./runs.jsonl --csv",
                "bench ./ --out ./runs.jsonl --csv",
                "bench ./plan.energy --out"
            })
    void theProjectItsImportsAndItsTablesStay(String command) {
        call("solve ./plan.energy --solver search --schedules 5 --json ./result.json")
                .expect(0);

        FILES.forEach((name, text) -> {
            assertThat(call(command + " ./" + name).expect(1).err()).contains(REFUSAL);
            assertThat(folder.resolve(name)).hasContent(text);
        });
    }

    @Test
    void theTablesOfAProjectWithAnErrorStay() throws IOException {
        Files.writeString(
                folder.resolve("plan.energy"), FILES.get("plan.energy").replace("horizon 2", "horizon -"));

        assertThat(call("bench ./plan.energy --out ./runs.jsonl --csv ./orders.csv")
                        .expect(1)
                        .err())
                .contains(REFUSAL);
    }

    @Test
    void aCampaignResumesItsRunsButItsTableDoesNotReplaceThem() {
        String campaign = "bench ./ --solver search --schedules 5 --out ./runs.jsonl --csv ./table.csv";
        call(campaign).expect(0);

        assertThat(call(campaign).expect(0).err()).contains("1 of the 1 runs already");
        assertThat(call("bench --report ./runs.jsonl --csv ./runs.jsonl")
                        .expect(1)
                        .err())
                .contains(REFUSAL);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInputIsKnownUnderAnotherName() throws IOException {
        Files.createSymbolicLink(folder.resolve("soft.csv"), folder.resolve("orders.csv"));
        Files.createLink(folder.resolve("hard.csv"), folder.resolve("orders.csv"));

        assertThat(Stream.of("soft.csv", "hard.csv"))
                .allSatisfy(name -> assertThat(call("bench ./plan.energy --out ./runs.jsonl --csv ./" + name)
                                .expect(1)
                                .err())
                        .contains(REFUSAL));
    }
}

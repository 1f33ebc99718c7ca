package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Project;
import org.psplib.energy.study.tradeoff.FrontJson;

class TradeOffCommandsTest {
    /** Each slot of delay makes the one activity cheaper, except the second. */
    private static final String KILN = """
            tariff Falling { price [9, 5, 5, 1] }
            project Kiln {
                horizon 4
                activity fire { duration 1  energy 2 }
                tariff Falling
                minimize cost
            }
            """;

    private record Outcome(int status, String out, String err) {}

    @TempDir
    Path folder;

    @Test
    void paretoWritesTheSameFrontInEveryForm() throws Exception {
        Outcome outcome = run(
                KILN, "pareto", "--json", path("front.json"), "--csv", path("front.csv"), "--html", path("front.html"));
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("makespan against cost", "3 points. The front is proved complete.");
        assertThat(folder.resolve("front.csv")).content().isEqualTo("""
                point,proved,makespan,span,energy,cost,peak,efficiency
                1,true,1,1,2,18,2,1
                2,true,2,1,2,10,2,0.5
                3,true,4,1,2,2,2,0.25
                """);
        assertThat(folder.resolve("front.html")).content().contains("Schedule of point 3");
        Project project =
                EnergyFiles.load(folder.resolve("p.energy"), Optional.empty()).project();
        String json = Files.readString(folder.resolve("front.json"));
        assertThat(FrontJson.read(json, project).points())
                .map(point -> point.solution().schedule().start(0))
                .containsExactly(0L, 1L, 3L);
        assertThatThrownBy(() -> FrontJson.read(json.replace("\"start\": 3", "\"start\": 4"), project))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("horizon");

        Files.writeString(
                folder.resolve("point.json"),
                JsonParser.parseString(json)
                        .getAsJsonObject()
                        .getAsJsonArray("points")
                        .get(1)
                        .toString());
        assertThat(execute("check", path("p.energy"), path("point.json")).status())
                .isZero();
    }

    @Test
    void paretoRefusesBadMeasuresAndNeverOverwritesItsInput() throws IOException {
        for (String measures : List.of("cost", "cost,cost", "cost,span", "cost,peak,energy")) {
            assertThat(run(KILN, "pareto", "--measures", measures).status())
                    .as(measures)
                    .isEqualTo(2);
        }
        assertThat(run(KILN, "pareto", "--csv", path("p.energy")).err()).contains("is an input");
        assertThat(folder.resolve("p.energy")).hasContent(KILN);
    }

    @Test
    void bothSayWhenThereIsNoSchedule() throws IOException {
        String crowded =
                "project P { horizon 3  resource r capacity 1  activity a { duration 2  energy 1  uses r 1 }  activity b { duration 2  energy 1  uses r 1 } }";
        for (String command : List.of("pareto", "compare")) {
            assertThat(run(crowded, command).status()).as(command).isEqualTo(3);
        }
    }

    @Test
    void compareStatesTheSaving() throws IOException {
        assertThat(run(KILN, "compare").out())
                .contains("2 (-88.9%)", "The best schedule saves 16 of cost, and finishes 3 slots later.");
        JsonObject json = JsonParser.parseString(
                        run(KILN, "compare", "--json", "-").out())
                .getAsJsonObject();
        assertThat(json.keySet())
                .containsExactly("formatVersion", "project", "savings", "fastest", "asFast", "best", "notices");
        assertThat(json.get("savings").toString())
                .isEqualTo("{\"makespan\":-3,\"span\":0,\"energy\":0,\"cost\":16,\"peak\":0}");
        assertThat(run(KILN, "compare", "--csv", "-").out()).endsWith("best,optimal,4,1,2,2,2,0.25\n");
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private Outcome run(String text, String command, String... options) throws IOException {
        Files.writeString(folder.resolve("p.energy"), text);
        // The limit is never reached; it is long so that a loaded machine cannot cut a proof short.
        return execute(Stream.concat(
                        Stream.of(command, path("p.energy"), "--solver", "bnb", "--time-limit", "600"),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private static Outcome execute(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), arguments);
        return new Outcome(status, out.toString(), err.toString());
    }
}

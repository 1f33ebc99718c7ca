package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.dsl.EnergyFiles;

class CommandsTest {
    private static final String TINY = "4 1\n2\n0 0 2 2 3\n3 2 1 4\n4 1 1 4\n0 0 0\n";

    @TempDir
    Path folder;

    private Path kiln;

    @BeforeEach
    void copyTheSample() throws IOException {
        kiln = Call.stored("kiln.energy", folder);
    }

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static Call solve(Object... args) {
        return Call.of(Stream.concat(Stream.of("solve", "--solver", "search", "--schedules", 200), Stream.of(args))
                .toArray());
    }

    @Test
    void theHelpAndTheErrorListEveryObjective() {
        String[] objectives = {"makespan", "span", "energy", "cost", "peak", "tardiness", "efficiency"};

        assertThat(Call.of("solve", "--help").expect(0).out()).containsSubsequence(objectives);
        assertThat(Call.of("solve", "any.sm", "--objective", "speed").expect(2).err())
                .containsSubsequence(objectives);
    }

    @Test
    void everyCommandHasHelp() {
        List<String> commands = Call.of("--help")
                .expect(0)
                .out()
                .lines()
                .filter(line -> line.matches("  [a-z]+ .*"))
                .map(line -> line.strip().replaceFirst(" .*", ""))
                .toList();
        assertThat(commands).contains("solve", "validate", "check", "convert", "extend", "info", "bench");
        commands.forEach(command ->
                assertThat(Call.of("help", command).expect(0).out()).startsWith("Usage: psplib-energy " + command));
        assertThat(Call.of("--version").expect(0).out()).matches("psplib-energy [0-9]\\S+\\R");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "slove",
                "solve",
                "solve F --solver none",
                "solve F --time-limit 0",
                "solve F --time-limit NaN",
                "solve F --schedules -1",
                "solve F --objective fun",
                "solve F --param a=1",
                "solve F --now 3",
                "solve F --json - --csv -",
                "convert F out.txt",
                "bench F",
                "bench F --out r --shard 3/2",
                "bench F --out r --seed 5..1"
            })
    void badUsageIsStatusTwo(String line) {
        Call call = Call.of(Stream.of(line.split(" "))
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.equals("F") ? kiln : word)
                        .toArray())
                .expect(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).isNotEmpty();
    }

    @Test
    void aSolvedScheduleIsCheckedAndAMovedOneIsNot() throws IOException {
        Path result = folder.resolve("new/result.json");
        assertThat(solve(kiln, "--json", result).expect(0).out())
                .containsPattern("Makespan +[0-9]+")
                .contains("fire");
        assertThat(Call.of("check", kiln, result).expect(0).err()).isEmpty();
        Path moved = file("moved.json", Files.readString(result).replaceAll("\"start\": [0-9]+", "\"start\": 0"));
        assertThat(Call.of("check", kiln, moved).expect(1).out()).contains("kiln.energy:14:", "rejected");
    }

    @Test
    void numbersDoNotDependOnTheLocale() {
        Locale usual = Locale.getDefault();
        String expected = Call.of("info", kiln).out();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertThat(Call.of("info", kiln).out())
                    .isEqualTo(expected)
                    .containsPattern("LB0min +5\n")
                    .containsPattern("emin +9\n");
            assertThat(solve(kiln).expect(0).out()).containsPattern("Efficiency +0\\.[0-9]+");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void malformedInfeasibleAndUnknownAreKeptApart() throws IOException {
        Path cycle = file("cycle.rcp", TINY.replace("3 2 1 4", "3 2 1 3").replace("4 1 1 4", "4 1 1 2"));
        assertThat(solve(cycle, "--json", folder.resolve("none.json")).expect(1).err())
                .contains("cycle.rcp:4:7: error:", "cycle.rcp:5:7: error:", "j2 → j3 → j2");
        assertThat(folder.resolve("none.json")).doesNotExist();
        assertThat(Call.of("validate", kiln, file("big.rcp", TINY.replace("3 2 1 4", "3 9 1 4")))
                        .expect(1)
                        .out())
                .contains("big.rcp:4:1: error:");
        assertThat(solve(folder.resolve("big.rcp"), "--json", "-")
                        .expect(3)
                        .json()
                        .get("status")
                        .getAsString())
                .isEqualTo("infeasible");
        Path late = file("late.energy", "project Late {\n activity a { duration 5 }\n horizon 4\n}");
        JsonObject result = solve(late, "--json", "-").expect(3).json();
        assertThat(result.get("status").getAsString()).isEqualTo("infeasible");
        assertThat(result.get("conflict").toString()).contains("\"line\":3");
        Path tight = file(
                "tight.energy",
                "project T { resource r capacity 2 horizon 5\n activity a { uses r 2 duration 3 }\n activity b { uses r 2 duration 3 } }");
        assertThat(Call.of("solve", tight, "--solver", "exact").expect(3).out())
                .contains("cannot hold together", "tight.energy:1:", "the horizon");
        assertThat(Call.of("solve", tight, "--solver", "tariff-ga", "--schedules", 5)
                        .expect(4)
                        .out())
                .contains("unknown");
    }

    @Test
    void checkTakesTheProjectThatTheResultNames() throws IOException {
        Path two =
                file("two.energy", "project A { activity a { duration 1 } } project B { activity b { duration 2 } }");
        assertThat(solve(two).expect(1).err()).contains("--project");
        solve(two, "--project", "B", "--json", folder.resolve("b.json")).expect(0);
        assertThat(Call.of("check", two, folder.resolve("b.json"), "--json", "-")
                        .expect(0)
                        .json()
                        .get("makespan")
                        .getAsInt())
                .isEqualTo(2);
    }

    @Test
    void convertKeepsTheProjectBothWays() throws Exception {
        Path mm = folder.resolve("out/kiln.mm");
        Path back = folder.resolve("out/kiln.energy");
        Call.of("convert", kiln, mm).expect(0);
        Call.of("convert", mm, back).expect(0);
        assertThat(EnergyFiles.load(back, Optional.empty()).project())
                .isEqualTo(EnergyFiles.load(kiln, Optional.empty()).project());
        assertThat(Call.of("convert", kiln, "-", "--to", "mps").expect(0).out()).contains("ROWS", "ENDATA");
    }

    @Test
    void aLossStopsAConversionUnlessItIsAllowed() {
        Path rcp = folder.resolve("kiln.rcp");
        assertThat(Call.of("convert", kiln, rcp).expect(1).err()).contains("The budget of clay", "--allow-loss");
        assertThat(rcp).doesNotExist();
        assertThat(Call.of("convert", kiln, rcp, "--allow-loss").expect(0).err())
                .contains("The budget of clay");
        assertThat(rcp).exists();
    }

    @Test
    void neitherAnInputNorAHandWrittenFileIsOverwritten() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.energy"), kiln);
        Call.of("convert", kiln, link, "--force").expect(1);
        Path prices = file("prices.csv", "1\n2\n");
        Path priced = file(
                "priced.energy",
                "tariff T { price file \"prices.csv\" } project P { horizon 2 tariff T activity a { duration 1 energy 1 } minimize cost }");
        assertThat(solve(priced, "--csv", prices, "--force").expect(1).err()).contains("is an input");
        Path notes = file("notes.json", "mine");
        solve(kiln, "--json", notes).expect(1);
        assertThat(notes).hasContent("mine");
        solve(kiln, "--json", notes, "--force", "--html", folder.resolve("a.html"), "--csv", folder.resolve("a.csv"))
                .expect(0);
        solve(kiln, "--json", notes, "--html", folder.resolve("a.html"), "--csv", folder.resolve("a.csv"))
                .expect(0);
    }

    @Test
    void extendRepeatsFoldersAndGoesOnAfterABadFile() throws IOException {
        file("in/a/one.rcp", TINY);
        file("in/b/two.dat", TINY);
        file("in/README", "Two projects.");
        Path out = folder.resolve("in/out");
        Call.of("extend", folder.resolve("in"), "--out", out).expect(0);
        String first = Files.readString(out.resolve("a/one.mm"));
        Call.of("extend", folder.resolve("in/a"), "--out", out.resolve("a"), "--seed", 1)
                .expect(0);
        assertThat(Files.readString(out.resolve("a/one.mm")))
                .contains("ENERGY:")
                .isNotEqualTo(first);
        file("in/a/bad.sm", "nothing");
        assertThat(Call.of("extend", folder.resolve("in/a"), folder.resolve("in/b"), "--out", folder.resolve("more"))
                        .expect(1)
                        .out())
                .contains("Wrote 2 files", "1 failed");
    }

    @Test
    void benchRunsFilesBySolversBySeedsAndResumes() throws IOException {
        file("set/a_1.rcp", TINY);
        file("set/b_1.rcp", TINY.replace("3 2 1 4", "3 1 1 4"));
        file("set/b_2.rcp", "broken");
        Path bounds = file("bounds.csv", "instance,lower,upper\na_1,7,7\nb_1,4,4\n");
        Path runs = folder.resolve("runs.jsonl");
        Object[] bench = {
            "bench",
            folder.resolve("set"),
            "--out",
            runs,
            "--solver",
            "search,rule",
            "--seed",
            "0..2",
            "--schedules",
            20,
            "--bounds",
            bounds,
            "--match",
            "*_1"
        };
        String table = Call.of(bench).expect(0).out();
        assertThat(table).containsPattern("set +search +20 schedules +makespan +6 +6 .* 5\\.50 +0\\.00 +37\\.50 ");
        assertThat(Call.of(bench).expect(0).err()).contains("12 of the 12 runs");
        assertThat(Call.of("bench", "--report", runs, runs, "--bounds", bounds)
                        .expect(0)
                        .out())
                .isEqualTo(table);
        assertThat(Call.of(Arrays.copyOf(bench, bench.length - 2)).expect(1).err())
                .contains("b_2.rcp:1:", "6 of 18 runs failed");
        assertThat(Files.readAllLines(runs)).hasSize(12);
    }

    @Test
    void keepHoldsWhatHasStarted() throws IOException {
        Path plan = file(
                "plan.json",
                "{\"activities\":[{\"name\":\"shape\",\"mode\":1,\"start\":1},{\"number\":2,\"mode\":1,\"start\":9},{\"name\":\"fire\",\"mode\":1,\"start\":11}]}");
        assertThat(solve(kiln, "--keep", plan, "--now", 2, "--csv", "-")
                        .expect(0)
                        .out())
                .contains("\nshape,1,1,wheel,1,4,", "\nmix,2,1,standard,4,6,");
    }
}

package org.psplib.energy.study.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.check.Checker;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.formats.bounds.Bounds;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Status;

class CampaignTest {
    @TempDir
    Path folder;

    private final AtomicInteger made = new AtomicInteger();

    private static PlannedRun task(String name, long seed) {
        return new PlannedRun(
                new BenchProject(Path.of("set", name + ".sm"), "set", Optional.empty(), "d"),
                "fake",
                SolveOptions.DEFAULT.withSchedules(10).withSeed(seed).withThreads(1),
                Map.of());
    }

    /** The critical path is 10, and the one activity starts as late as the seed says. */
    private Result run(PlannedRun task, Cancellation cancellation) {
        made.incrementAndGet();
        Project project = Project.builder(BenchmarkFiles.nameOf(task.subject().file()))
                .add(Activity.of("é", List.of(Mode.of("m1", 10, 0))))
                .build();
        Schedule schedule = Schedule.of(new int[1], new long[] {task.options().seed()});
        Solution solution = new Solution(
                schedule, new Checker(project).check(schedule).measures().orElseThrow());
        return new Result(
                project,
                "fake",
                task.options().seed(),
                Status.FEASIBLE,
                Optional.of(solution),
                Optional.of(Rational.of(10)),
                10,
                0.5,
                List.of(),
                List.of(),
                List.of());
    }

    private List<LoggedRun> campaign(String log, List<PlannedRun> tasks) throws Exception {
        try (RunLog opened = RunLog.open(folder.resolve(log))) {
            Campaign campaign = new Campaign(tasks, opened);
            campaign.run(this::run, 2, new Cancellation(), (task, failure) -> {
                throw new AssertionError(failure);
            });
            return campaign.runs();
        }
    }

    @Test
    void aLogCutAtAnyByteResumesWithTheMissingRunsOnly() throws Exception {
        List<PlannedRun> tasks = List.of(task("a", 0), task("b", 0));
        List<LoggedRun> whole = campaign("whole", tasks);
        byte[] bytes = Files.readAllBytes(folder.resolve("whole"));
        int line = bytes.length / 2;
        for (int cut : IntStream.concat(
                        IntStream.iterate(0, at -> at < bytes.length, at -> at + 37),
                        IntStream.of(5, line - 1, line, line + 1, bytes.length - 1, bytes.length))
                .toArray()) {
            Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, cut));
            made.set(0);
            assertThat(campaign("cut", tasks)).isEqualTo(whole);
            assertThat(made).as("cut at %d", cut).hasValue(2 - (cut + 1) / line);
            assertThat(Files.readAllLines(folder.resolve("cut"))).hasSize(2);
        }
    }

    @Test
    void otherLimitsOrAChangedFileAreOtherRuns() throws Exception {
        PlannedRun first = task("a", 0);
        campaign("log", List.of(first));
        campaign(
                "log",
                List.of(
                        first,
                        new PlannedRun(first.subject(), "fake", first.options().withSchedules(20), Map.of()),
                        new PlannedRun(
                                new BenchProject(first.subject().file(), "set", Optional.empty(), "edited"),
                                "fake",
                                first.options(),
                                Map.of())));
        assertThat(made).hasValue(3);
        assertThat(CampaignTable.of(RunLog.read(folder.resolve("log")), List.of())
                        .notices())
                .singleElement()
                .asString()
                .contains("earlier versions");
    }

    @Test
    void aCancelledRunIsNotStored() throws Exception {
        try (RunLog log = RunLog.open(folder.resolve("log"))) {
            Campaign campaign = new Campaign(List.of(task("a", 0), task("b", 0), task("c", 0)), log);
            campaign.run(
                    (task, cancellation) -> {
                        if (made.get() == 1) {
                            cancellation.cancel();
                        }
                        return run(task, cancellation);
                    },
                    1,
                    new Cancellation(),
                    (task, failure) -> {});
            assertThat(campaign.runs()).extracting(LoggedRun::project).containsExactly("a");
            assertThatThrownBy(() -> RunLog.open(folder.resolve("log"))).hasMessageContaining("Another bench");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"my notes", "my notes\n", "{\"formatVersion\":1,\"project\":\"solved\"}", "{\n}\n"})
    void aFileThatIsNoLogIsLeftAlone(String text) throws Exception {
        Path file = Files.writeString(folder.resolve("notes"), text);
        assertThatThrownBy(() -> RunLog.open(file)).hasMessageContaining("notes:1:");
        assertThat(file).hasContent(text);
    }

    @Test
    void shardsMergeIntoTheTableOfOneRun() throws Exception {
        List<PlannedRun> tasks = List.of(task("a", 1), task("a", 2), task("b", 1), task("b", 5), task("c", 0));
        List<LoggedRun> merged = new ArrayList<>();
        for (int index = 3; index >= 1; index--) {
            campaign("part" + index, new Shard(index, 3).of(tasks));
            merged.addAll(RunLog.read(folder.resolve("part" + index)));
        }
        assertThat(made).hasValue(5);
        List<Bounds> bounds =
                List.of(Bounds.parse(Path.of("b.csv"), "instance,lower,upper\na,10,10\nb,10,12\nc,10,10\n"));
        String table = CampaignTable.of(merged, bounds).csv();
        // From the best: 10, 20, -8.33, 25 and 0. From the critical path: 10, 20, 10, 50 and 0.
        assertThat(table.lines().skip(1))
                .containsExactly("set,fake,10 schedules,makespan,5,5,0,0,0,,,11.80,9.33,18.00,25.00,2,0,0.500");
        assertThat(CampaignTable.of(campaign("whole", tasks), bounds).csv()).isEqualTo(table);
    }

    @Test
    void namesEachKindOfContradiction() throws Exception {
        List<Bounds> bounds = List.of(
                Bounds.parse(Path.of("b.csv"), "instance,lower,upper,status\na,11,12,\nb,8,9,\nc,,,infeasible\n"));
        assertThat(CampaignTable.of(campaign("log", List.of(task("a", 0), task("b", 0), task("c", 0))), bounds)
                        .contradictions())
                .containsExactly(
                        "set/a (fake, seed 0) has the value 10, past the published bound 11.",
                        "set/b (fake, seed 0) has the bound 10, but a schedule of 9 is published.",
                        "set/c (fake, seed 0) has a schedule, but is published as infeasible.");
    }

    @Test
    void setsAreToldApart() {
        List<Path> files = Stream.of(
                        "sm/j30/j301_1.sm", "mm/j30/j301_1.mm", "flat/j301_1.mm", "flat/j1201_1.mm", "pat/pat1.rcp")
                .map(Path::of)
                .toList();
        assertThat(files)
                .map(BenchProject.setsOf(files)::get)
                .containsExactly("sm/j30", "mm/j30", "flat/j30", "flat/j120", "pat");
    }
}

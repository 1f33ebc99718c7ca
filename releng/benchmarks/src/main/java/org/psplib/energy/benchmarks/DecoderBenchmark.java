package org.psplib.energy.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ListDecoder;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;

/** One justifying pass with its sort. A mode changes before each, so that the processor cannot learn the branches. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up
public class DecoderBenchmark {
    @Param({"120", "1200"})
    public int activities;

    /** A million makes the decoder use its stepwise timeline. */
    @Param({"1", "1000000"})
    public long timeFactor;

    private final SplittableRandom random = new SplittableRandom(0);
    private Instance instance;
    private ListDecoder decoder;
    private Draft draft;

    @Setup
    public void setUp() {
        Project project = ScaleProjects.energy(activities, activities, timeFactor);
        instance = new Instance(project);
        decoder = new ListDecoder(instance, new ScheduleCounter(Run.detached(project, SolveOptions.DEFAULT)));
        draft = new Draft(activities);
        System.arraycopy(instance.network.topologicalOrder, 0, draft.order, 0, activities);
        Arrays.setAll(draft.modes, activity -> instance.firstMode[activity]);
        decoder.serial(draft);
    }

    @Benchmark
    public long pass() {
        decoder.turn(draft);
        int activity = random.nextInt(activities);
        draft.modes[activity] = instance.firstMode[activity] + random.nextInt(3);
        decoder.serialNear(draft);
        return draft.makespan;
    }
}

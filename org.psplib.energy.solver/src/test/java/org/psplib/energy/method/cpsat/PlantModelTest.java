package org.psplib.energy.method.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.model.Warmup;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.Projects;
import org.psplib.energy.testing.RandomProjects;

class PlantModelTest {
    private static final int PLANTS = Integer.getInteger("psplib.projects", 100);
    private static final int FURNACE_SLOTS = 11;
    private static final SolveOptions PATIENT = SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2));

    @Test
    void agreesWithBruteForce() {
        for (long seed = 0; seed < PLANTS; seed++) {
            assertAgrees(RandomProjects.plant(seed), 1 + (int) (seed % 2));
        }
    }

    @Test
    void agreesWithBruteForceWhereGapsAndPausesDecide() {
        for (long seed = 0; seed < PLANTS / 3; seed++) {
            assertAgrees(furnace(seed), 1);
        }
    }

    @Test
    void beginsFromTheSearchWhereChangeoversFillTheModel() {
        Downtime downtime = new Downtime(
                Rational.ZERO, Optional.empty(), List.of(new Changeover(Optional.empty(), 1, Rational.ZERO)));
        ProjectBuilder line =
                Project.builder("line").add(Resource.renewable("press", 1).withDowntime(downtime));
        IntStream.range(0, 300).forEach(index -> line.add(Projects.task("a" + index, 2, 1)));
        Project project = line.build();
        assertThat(CpSatRun.fits(project)).isFalse();
        Cancellation atFirstSchedule = new Cancellation();

        Result result =
                Solving.solve(new ExactSolver(), project, PATIENT, atFirstSchedule, found -> atFirstSchedule.cancel());

        assertThat(result.solution()).isPresent();
        assertThat(result.notices()).anyMatch(notice -> notice.contains("first schedule"));
    }

    /** Two activities on a furnace with breaks, and a third that can use their crew while they pause. */
    private static Project furnace(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] open = random.longs(FURNACE_SLOTS, 0, 5).map(Long::signum).toArray();
        Downtime downtime = new Downtime(
                Rational.of(random.nextInt(3)),
                Optional.of(new Warmup(random.nextInt(3), Rational.of(random.nextInt(4)))),
                List.of(new Changeover(Optional.empty(), random.nextInt(2), Rational.ONE)));
        ProjectBuilder plant = Project.builder("furnace" + seed)
                .horizon(OptionalLong.of(FURNACE_SLOTS))
                .add(Resource.renewable("furnace", Projects.series(open)).withDowntime(downtime))
                .add(Resource.renewable("crew", 2))
                .tariff(Optional.of(Tariff.of(
                        "spot",
                        Projects.series(random.longs(FURNACE_SLOTS, -4, 7).toArray()))))
                .objective(Objective.minimize(
                        Map.of(Measure.COST, Rational.of(random.nextInt(3)), Measure.MAKESPAN, Rational.ONE)));
        for (int index = 0; index < 3; index++) {
            Mode mode = Mode.of("m", 1 + random.nextInt(3), 6, index < 2 ? 1 : 0, 1 + random.nextInt(2));
            plant.add(Activity.of("a" + index, List.of(mode)).withPauses(random.nextInt(4) > 0));
        }
        return plant.build();
    }

    private static void assertAgrees(Project project, int threads) {
        Function<Solution, List<Object>> figures =
                found -> List.of(found.measures().objective(), found.measures().makespan());
        Optional<Solution> optimum = BruteForce.solve(project);

        Result result = Solving.solve(new ExactSolver(), project, PATIENT.withThreads(threads));

        assertThat(result.status())
                .as(project.name())
                .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(result.solution().map(figures)).as(project.name()).isEqualTo(optimum.map(figures));
    }
}

package org.psplib.energy.method.special.metered;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.Projects;

class MeteredAnnealingTest {
    private static final int SLOTS = 12;

    @Test
    void findsTheMakespanOfBruteForce() {
        int solvable = 0;
        for (long seed = 0; seed < 40; seed++) {
            Project project = capped(seed);
            assertThat(MeteredAnnealing.suits(project)).isTrue();
            Run run = Run.detached(project, SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2)));

            try (SolverThreads threads = new SolverThreads(run)) {
                new MeteredAnnealing(threads, seed).improve(() -> run.schedules() > 20_000);
            }

            assertThat(run.best().map(found -> found.measures().makespan()))
                    .as(project.name())
                    .isEqualTo(BruteForce.solve(project)
                            .map(best -> best.measures().makespan()));
            solvable += run.best().isPresent() ? 1 : 0;
        }
        assertThat(solvable).isGreaterThan(20);
    }

    @Test
    void leavesWhatItsDecoderWouldIgnore() {
        Project project = capped(0);

        assertThat(MeteredAnnealing.suits(project.toBuilder()
                        .energyBudget(Optional.of(Rational.ONE))
                        .build()))
                .isFalse();
        assertThat(MeteredAnnealing.suits(project.toBuilder()
                        .resources(project.resources().stream()
                                .map(machine -> Resource.renewable(machine.name(), 2))
                                .toList())
                        .build()))
                .isFalse();
    }

    private static Project capped(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Series generation = Projects.series(random.longs(SLOTS, 0, 2).toArray());
        ProjectBuilder project = Project.builder("capped" + seed)
                .horizon(OptionalLong.of(SLOTS))
                .site(new Site(Series.constant(1), generation, Rational.ZERO, 3 + random.nextInt(2)))
                .loadShape(Optional.of(new LoadShape(
                        "meter", LoadShape.Band.OPEN, LoadShape.Band.OPEN, Optional.of(Series.constant(4)))))
                .add(Resource.renewable("left", 1))
                .add(Resource.renewable("right", 1));
        for (int index = 0; index < 3; index++) {
            long duration = 1 + random.nextInt(3);
            Mode mode = Mode.of("m", duration, duration * random.nextInt(2, 6), index % 2, 1 - index % 2);
            project.add(Activity.of("a" + index, List.of(mode)).withWindow(random.nextInt(2), OptionalLong.empty()));
        }
        return random.nextBoolean() ? project.add(Link.finishToStart(2, 1)).build() : project.build();
    }
}

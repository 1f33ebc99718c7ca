package org.psplib.energy.method.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.model.Warmup;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.FlowShops;
import org.psplib.energy.testing.Projects;
import org.psplib.energy.testing.RandomProjects;

class PricingBoundTest {
    private static final int PROJECTS = Integer.getInteger("pricing.projects", 120);

    private static double boundOf(Project project, Optional<Solution> known) {
        Run run = Run.detached(project, SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(5)));
        known.ifPresent(solution -> run.offer(solution.schedule()));
        try (SolverThreads threads = new SolverThreads(run)) {
            PricingBound.prove(new SearchContext(project).bounds, threads, () -> false);
        }
        return run.bound().orElseThrow().doubleValue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itNeverPassesTheOptimumAndOftenReachesIt(boolean plants) {
        int tried = 0;
        int reached = 0;
        for (long seed = 0; tried < PROJECTS; seed++) {
            Project project = plants ? RandomProjects.plant(seed) : RandomProjects.small(seed);
            Optional<Solution> optimum =
                    PricingBound.suits(project) && project.horizon().isPresent()
                            ? BruteForce.solve(project)
                            : Optional.empty();
            if (optimum.isPresent()) {
                double value = optimum.get().measures().objective().doubleValue();
                double bound = boundOf(project, seed % 2 == 0 ? optimum : Optional.empty());
                assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(value);
                reached += bound > value - 0.01 ? 1 : 0;
                tried++;
            }
        }
        assertThat(reached).isGreaterThan(PROJECTS / 5);
    }

    /** Three orders of two slots on one machine and then one on another finish at 3, 5 and 7 at best. */
    @Test
    void itKeepsLinksMachinesAndLateness() {
        ProjectBuilder plant =
                Project.builder("queue").add(Resource.renewable("saw", 1)).add(Resource.renewable("drill", 1));
        for (int order = 0; order < 3; order++) {
            plant.add(Projects.task("saw" + order, 2, 1, 0))
                    .add(Projects.task("drill" + order, 1, 0, 1))
                    .add(Link.finishToStart(2 * order, 2 * order + 1));
        }

        assertThat(boundOf(FlowShops.dueAtOnce(plant.build(), step -> step % 2 == 1), Optional.empty()))
                .isBetween(14.8, 15.0);
    }

    /** Work in slots 1 and 9 leaves a gap in which the oven is off, so it warms up twice: 2 × 3, and 2 for the work. */
    @Test
    void itPaysForEachWarmupThatTheDatesForce() {
        Activity bake = Activity.of("bake", List.of(Mode.of("only", 1, 1, 1)));
        Project plant = Project.builder("oven")
                .add(Resource.renewable("oven", 1)
                        .withDowntime(
                                new Downtime(Rational.ONE, Optional.of(new Warmup(1, Rational.of(3))), List.of())))
                .add(bake.withWindow(0, OptionalLong.of(3)))
                .add(bake.withName("later", Optional.empty()).withWindow(9, OptionalLong.empty()))
                .horizon(OptionalLong.of(12))
                .tariff(Optional.of(Tariff.of("flat", Series.constant(1))))
                .objective(Objective.minimize(Measure.COST))
                .build();

        assertThat(boundOf(plant, Optional.empty())).isBetween(7.9, 8.0);
    }
}

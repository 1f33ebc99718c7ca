package org.psplib.energy.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Resource;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.RandomProjects;

/** One suite for every solver: on projects that mix all features, none may contradict brute force or the checker. */
class EverySolverTest {
    private static final int PROJECTS = Integer.getInteger("psplib.projects", 120);
    private static final long FIRST_SEED = Long.getLong("psplib.seed", 0);
    private static final Set<String> PROVING = Set.of("auto", "exact", "milp");
    private static final Set<String> GENERAL = Set.of("auto", "exact", "search");
    private static final Map<Project, Optional<Solution>> OPTIMA = new ConcurrentHashMap<>();

    static Stream<String> solvers() {
        return Workbench.solvers().stream().map(Solver::name);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void agreesWithBruteForce(String name) {
        LongFunction<Project> draw =
                seed -> seed % 4 == 3 ? classic(RandomProjects.small(seed)) : RandomProjects.small(seed);

        assertThat(countSolved(name, draw)).isPositive();
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void agreesWithBruteForceOnAPlantOrRefusesIt(String name) {
        int solved = countSolved(name, RandomProjects::plant);

        assertThat(solved).isGreaterThanOrEqualTo(GENERAL.contains(name) ? PROJECTS / 5 : 0);
    }

    /** Compares each answer with brute force on the way. */
    private static int countSolved(String name, LongFunction<Project> draw) {
        Solver solver = Workbench.solver(name);
        SolveOptions options =
                SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(1)).withSchedules(200);
        int solved = 0;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + PROJECTS; seed++) {
            Project project = draw.apply(seed);
            try {
                Result result =
                        Solving.solve(solver, project, options.withSeed(seed).withThreads(1 + (int) (seed % 2)));
                assertThat(solver.support().covers(project)
                                || !result.conflict().isEmpty())
                        .as("%s is refused, unless its dates conflict", project.name())
                        .isTrue();
                compare(result, OPTIMA.computeIfAbsent(project, BruteForce::solve), PROVING.contains(name));
                solved += result.solution().isPresent() ? 1 : 0;
            } catch (RefusalException refusal) {
                assertThat(name)
                        .as("%s: %s", project.name(), refusal.getMessage())
                        .isNotIn(GENERAL);
            } catch (RuntimeException failure) {
                throw new AssertionError(name + " failed on " + project.name(), failure);
            }
        }
        return solved;
    }

    /** What even the oldest methods take: one mode, plain precedence, constant capacities and the makespan. */
    private static Project classic(Project mixed) {
        return Project.builder(mixed.name())
                .resources(mixed.resources().stream()
                        .map(resource -> Resource.renewable(resource.name(), 3))
                        .toList())
                .activities(mixed.activities().stream()
                        .map(one -> Activity.of(one.name(), one.modes().subList(0, 1)))
                        .toList())
                .links(mixed.links().stream().filter(Link::isPlain).toList())
                .build();
    }

    private static void compare(Result result, Optional<Solution> optimum, boolean proves) {
        Project project = result.project();
        String name = project.name();
        if (optimum.isEmpty()) {
            assertThat(result.status()).as(name).isIn(Status.INFEASIBLE, proves ? Status.INFEASIBLE : Status.UNKNOWN);
            return;
        }
        Measures best = optimum.get().measures();
        assertThat(result.status()).as(name).isNotEqualTo(Status.INFEASIBLE);
        result.bound()
                .ifPresent(bound -> assertThat(project.objective().compare(bound, best.objective()))
                        .as(name)
                        .isNotPositive());
        result.solution().ifPresent(found -> {
            assertThat(new Checker(project).check(found.schedule()).violations())
                    .as(name)
                    .isEmpty();
            assertThat(project.objective().compare(found.measures().objective(), best.objective()))
                    .as(name)
                    .isNotNegative();
        });
        if (proves) {
            assertThat(result.status()).as(name).isEqualTo(Status.OPTIMAL);
            assertThat(result.value()).as(name).contains(best.objective());
            assertThat(result.solution().orElseThrow().measures().makespan())
                    .as("%s finishes first among equals", name)
                    .isEqualTo(best.makespan());
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void endsOnceCancelled(String name) {
        Cancellation cancellation = new Cancellation();
        ProjectBuilder builder = Project.builder("crowded")
                .add(Resource.machine("lathe", List.of("turn")))
                .add(Resource.machine("mill", List.of("turn")));
        for (int index = 0; index < 12; index++) {
            builder.add(Activity.of("a" + index, List.of(Mode.of("m", 1 + index % 3, 5, index % 2, 1 - index % 2))));
        }
        SolveOptions endless = SolveOptions.DEFAULT.withTimeLimit(Duration.ofDays(1));

        Result result = Workbench.solve(
                builder.horizon(OptionalLong.of(30)).build(),
                name,
                endless,
                cancellation,
                progress -> cancellation.cancel());

        assertThat(result.status()).isIn(Status.FEASIBLE, Status.OPTIMAL);
    }
}

package org.psplib.energy.study.tradeoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.testing.RandomProjects;

class ParetoTest {
    /** One activity whose middle mode lies above the line between the other two, where no weighted sum finds it. */
    private static final Project BULGE = Project.builder("Bulge")
            .add(Activity.of(
                    "a",
                    List.of(
                            Mode.of("fast", 1, 10),
                            Mode.of("middle", 4, 9),
                            Mode.of("wasteful", 4, 12),
                            Mode.of("slow", 5, 1))))
            .build();

    private static final Pareto.Axes TIME_AND_ENERGY = new Pareto.Axes(Measure.MAKESPAN, Measure.ENERGY);

    @Test
    void findsPointsThatNoWeightedSumReaches() {
        Front front = trace(Enumerator.PROVING, BULGE, TIME_AND_ENERGY);
        assertThat(valuesOf(front)).containsExactly(pair(1, 10), pair(4, 9), pair(5, 1));
        assertThat(front.verdict()).isEqualTo("3 points. The front is proved complete.");
    }

    @Test
    void claimsNothingThatTheSolverHasNotProved() {
        Front front = trace(Enumerator.SILENT, BULGE, TIME_AND_ENERGY);
        assertThat(valuesOf(front)).containsExactly(pair(1, 10), pair(4, 9), pair(5, 1));
        assertThat(front.complete()).isFalse();
        assertThat(front.points()).noneMatch(Front.Point::proved);
    }

    @Test
    void cancellingKeepsThePointsFoundSoFar() {
        Cancellation cancellation = new Cancellation();
        Front front = Pareto.trace(
                Enumerator.PROVING,
                BULGE,
                TIME_AND_ENERGY,
                SolveOptions.DEFAULT,
                cancellation,
                progress -> cancellation.cancel());
        assertThat(valuesOf(front)).containsExactly(pair(1, 10));
        assertThat(front.complete()).isFalse();
    }

    @Test
    void refusesAMeasureThatIsAlwaysZero() {
        assertThatThrownBy(() -> trace(Enumerator.PROVING, BULGE, new Pareto.Axes(Measure.PEAK, Measure.COST)))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("has no cost");
    }

    @Property(tries = 150, seed = "5")
    void theFrontIsThatOfAllSchedules(
            @ForAll @IntRange(max = 1_000_000) int seed,
            @ForAll @IntRange(max = 3) int first,
            @ForAll @IntRange(min = 1, max = 3) int further) {
        Project project = RandomProjects.ofSize(seed, 2);
        Pareto.Axes axes = new Pareto.Axes(Pareto.MEASURES.get(first), Pareto.MEASURES.get((first + further) % 4));
        Assume.that(Pareto.varies(axes.first(), project) && Pareto.varies(axes.second(), project));
        Front front = trace(Enumerator.PROVING, project, axes);
        assertThat(valuesOf(front)).isEqualTo(frontOfAllSchedules(project, axes));
        assertThat(front.complete()).isTrue();
        assertThat(front.points()).allMatch(Front.Point::proved);
    }

    @Property(tries = 200, seed = "6")
    void theFrontOfAPlantIsThatOfAllItsSchedules(
            @ForAll @IntRange(max = 1_000_000) int start,
            @ForAll @IntRange(max = 4) int first,
            @ForAll @IntRange(min = 1, max = 4) int further) {
        Pareto.Axes axes = new Pareto.Axes(Pareto.MEASURES.get(first), Pareto.MEASURES.get((first + further) % 5));
        Project project = LongStream.iterate(start, seed -> seed + 1)
                .mapToObj(RandomProjects::plant)
                .filter(one -> one.size() == 2 && Pareto.varies(axes.first(), one) && Pareto.varies(axes.second(), one))
                .findFirst()
                .orElseThrow();

        Front front = trace(Enumerator.PROVING, project, axes);

        assertThat(valuesOf(front)).as(project.name()).isEqualTo(frontOfAllSchedules(project, axes));
        assertThat(front.complete()).isTrue();
    }

    private static List<List<Rational>> frontOfAllSchedules(Project project, Pareto.Axes axes) {
        Checker checker = new Checker(project);
        TreeMap<Rational, Rational> least = new TreeMap<>();
        for (Schedule.Assignment a : assignments(project, 0)) {
            for (Schedule.Assignment b : assignments(project, 1)) {
                Verdict verdict = checker.check(new Schedule(List.of(a, b)));
                verdict.measures()
                        .filter(measures -> verdict.isFeasible())
                        .ifPresent(measures ->
                                least.merge(measures.of(axes.first()), measures.of(axes.second()), Rational::min));
            }
        }
        List<List<Rational>> front = new ArrayList<>();
        least.forEach((x, y) -> {
            if (front.isEmpty() || y.compareTo(front.get(front.size() - 1).get(1)) < 0) {
                front.add(List.of(x, y));
            }
        });
        return front;
    }

    private static List<Schedule.Assignment> assignments(Project project, int activity) {
        return IntStream.range(0, project.activity(activity).modes().size())
                .boxed()
                .flatMap(mode -> LongStream.rangeClosed(0, Horizons.sufficient(project))
                        .mapToObj(start -> new Schedule.Assignment(mode, start)))
                .toList();
    }

    private static Front trace(Solver solver, Project project, Pareto.Axes axes) {
        return Pareto.trace(
                solver, project, axes, SolveOptions.DEFAULT.withSchedules(1), new Cancellation(), progress -> {});
    }

    private static List<List<Rational>> valuesOf(Front front) {
        return front.points().stream()
                .map(point -> point.solution().measures())
                .map(measures -> List.of(measures.of(front.first()), measures.of(front.second())))
                .toList();
    }

    private static List<Rational> pair(long first, long second) {
        return List.of(Rational.of(first), Rational.of(second));
    }
}

package org.psplib.energy.method.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;

class PlantSearchTest {
    private static final int FAMILIES = 4;
    private static final int MACHINES = 5;

    private static Result search(Project project, long schedules) {
        return Solving.solve(new SearchSolver(), project, SolveOptions.DEFAULT.withSchedules(schedules));
    }

    /** Jobs that visit every machine in an order of their own, with a crew for all machines but one; a changeover costs 1. */
    private static ProjectBuilder shop(int jobs, int machines, long timeFactor) {
        SplittableRandom random = new SplittableRandom(1);
        ProjectBuilder shop = Project.builder("shop");
        Downtime downtime = new Downtime(
                Rational.ONE, Optional.empty(), List.of(new Changeover(Optional.empty(), timeFactor, Rational.ONE)));
        for (int machine = 0; machine < machines; machine++) {
            shop.add(Resource.renewable("m" + machine, 1).withDowntime(downtime));
        }
        shop.add(Resource.renewable("crew", Math.max(1, machines - 1)));
        for (int job = 0; job < jobs; job++) {
            int first = random.nextInt(machines);
            for (int step = 0; step < machines; step++) {
                Mode mode = new Mode(
                        "only",
                        timeFactor * random.nextInt(1, 9),
                        Rational.ONE,
                        Rational.ZERO,
                        List.of(new Demand((first + step) % machines, 1), new Demand(machines, 1)));
                shop.add(Activity.of("j" + job + "s" + step, List.of(mode))
                        .withFamily(Optional.of("f" + job % FAMILIES)));
                if (step > 0) {
                    shop.add(Link.finishToStart(job * machines + step - 1, job * machines + step));
                }
            }
        }
        return shop;
    }

    @Test
    void batchesEachFamilyOnce() {
        Project project =
                shop(40, 1, 1).objective(Objective.minimize(Measure.COST)).build();
        assertThat(search(project, 2000).value()).contains(Rational.of(FAMILIES - 1));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 10, 500})
    void usesItsBudgetAndNoMoreAndRepeatsExactly(long schedules) {
        Project project = shop(6, MACHINES, 1).build();
        Result result = search(project, schedules);
        assertThat(result.schedules()).isBetween(schedules - 1, schedules);
        assertThat(result.solution())
                .isPresent()
                .isEqualTo(search(project, schedules).solution());
    }

    @Test
    void takesDurationsTooLongForArraysOfSlots() {
        long factor = 1_000_000_000;
        assertThat(search(shop(3, 3, factor).build(), 2000).value())
                .isEqualTo(search(shop(3, 3, 1).build(), 2000).value().map(value -> value.times(factor)));
    }

    @Test
    void meetsDeadlinesThatNoFirstListMeets() {
        Project free = shop(12, MACHINES, 1).build();
        Schedule known = search(free, 300).solution().orElseThrow().schedule();
        ProjectBuilder tight =
                free.toBuilder().objective(Objective.minimize(Measure.ENERGY)).activities(List.of());
        for (int activity = 0; activity < free.size(); activity++) {
            boolean last = activity % MACHINES == MACHINES - 1;
            tight.add(free.activity(activity)
                    .withWindow(0, last ? OptionalLong.of(known.finishIn(free, activity) + 2) : OptionalLong.empty()));
        }
        assertThat(search(tight.build(), 20).solution()).isEmpty();
        assertThat(search(tight.build(), 10_000).solution()).isPresent();
    }

    @Test
    void repairsAStartThatBreaksARuleAndKeepsItsWorth() {
        Project project = shop(12, MACHINES, 1)
                .objective(Objective.minimize(Measure.COST))
                .build();
        Result good = search(project, 2000);
        Schedule schedule = good.solution().orElseThrow().schedule();
        Schedule squeezed = new Schedule(schedule.assignments().stream()
                .map(one -> new Schedule.Assignment(one.mode(), one.start() - 1))
                .toList());
        Result warm = Solving.solve(
                new SearchSolver(),
                project,
                SolveOptions.DEFAULT.withSchedules(5).withStart(squeezed));
        assertThat(warm.value().orElseThrow())
                .isLessThan(search(project, 5).value().orElseThrow());
    }
}

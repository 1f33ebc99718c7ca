package org.psplib.energy.report.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Violation;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.report.chart.SmallPlant;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.RandomProjects;

class DraftScheduleTest {
    private static final int A_MILL = 0;
    private static final int A_BAKE = 1;
    private static final int B_MILL = 2;
    private static final int B_BAKE = 3;

    private final DraftSchedule plant = DraftSchedule.of(SmallPlant.project(), SmallPlant.SCHEDULE);

    @Test
    void anActivityThatPausesSkipsABreakInTheDirectionOfTheMove() {
        DraftSchedule later = plant.movedBy(A_MILL, 2);
        assertThat(later.schedule().start(A_MILL)).isEqualTo(5);
        assertThat(later.movedBy(A_MILL, -1).schedule().start(A_MILL)).isEqualTo(2);
        assertThat(plant.movedBy(A_MILL, -99).schedule().start(A_MILL)).isZero();
        assertThat(plant.movedBy(B_MILL, -4).schedule().start(B_MILL)).isEqualTo(3);
        assertThat(later.edited()).containsExactly(A_MILL);
    }

    @Test
    void anotherMachineKeepsTheLevel() {
        Project project = Project.builder("P")
                .add(Resource.machine("left", List.of("cut")))
                .add(Resource.machine("right", List.of("cut")))
                .add(Resource.renewable("oven", 1))
                .add(Activity.of(
                        "a",
                        List.of(
                                Mode.of("left at 80%", 5, 4, 1), Mode.of("left at 120%", 3, 8, 1),
                                Mode.of("right at 80%", 3, 4, 0, 1), Mode.of("right at 120%", 2, 8, 0, 1))))
                .build();
        DraftSchedule fast = DraftSchedule.of(project, Schedule.of(new int[] {1}, new long[] {0}));
        assertThat(fast.onResource(0, 1).schedule().mode(0)).isEqualTo(3);
        assertThat(fast.onNextMachine(0, 1).onNextMachine(0, 1).schedule().mode(0))
                .isEqualTo(3);
        assertThat(fast.onResource(0, 2)).isEqualTo(fast);
        assertThat(fast.inNextMode(0, -2).schedule().mode(0)).isEqualTo(3);
    }

    @Test
    void theBillAndItsChangeComeFromTheChecker() {
        DraftCheck check = check(plant.movedBy(B_BAKE, -1));
        assertThat(check.violations()).isEmpty();
        assertThat(check.measureChanges())
                .contains(
                        new DraftCheck.Change("Cost", "645.00 EUR", "-6.00 EUR", true),
                        new DraftCheck.Change("Tardiness", "4 h", "-2 h", true),
                        new DraftCheck.Change("Peak", "34 kW", "", false),
                        new DraftCheck.Change("Objective", "805", "-86", true));
        assertThat(check.billChanges()).contains(new DraftCheck.Change("Fees", "162.00 EUR", "-2.00 EUR", true));
        assertThat(check.asResult(solved()).flatMap(Result::value)).contains(Rational.of(805));
    }

    @Test
    void brokenRulesAreNamedWithClockTimesAndGiveNoResult() {
        DraftCheck check = check(plant.movedBy(B_MILL, -1));
        assertThat(check.violations())
                .map(Violation::message)
                .containsExactly(
                        "b.mill starts on mill at Mon 1 Jun 06:00, but the changeover after a.mill lasts until Mon 1 Jun 07:00.");
        assertThat(check.asResult(solved())).isEmpty();
    }

    @Test
    void onlyTheActivitiesThatBreakARuleAreMarked() {
        assertThat(culprits(plant.movedBy(B_MILL, -1))).containsOnlyKeys(A_MILL, B_MILL);
        assertThat(culprits(plant.movedBy(B_BAKE, 2))).isEqualTo(Map.of(B_BAKE, List.of("the horizon")));
        assertThat(culprits(plant.movedBy(A_BAKE, 3)))
                .isEqualTo(Map.of(A_BAKE, List.of("the capacity of oven"), B_BAKE, List.of("the capacity of oven")));
        assertThat(culprits(plant.movedBy(A_BAKE, -7)))
                .containsOnlyKeys(A_MILL, A_BAKE)
                .containsEntry(A_BAKE, List.of("the link from a.mill to a.bake", "the warm-up of oven"));
    }

    @Test
    void anyEditOfARandomPlantCanBeCheckedAndMarksSomeActivityForEachBrokenRule() {
        Random random = new Random(1);
        for (int seed = 0; seed < 150; seed++) {
            Project project = RandomProjects.plant(seed);
            Schedule start = Schedule.of(new int[project.size()], new long[project.size()]);
            DraftSchedule draft = DraftSchedule.of(project, start);
            for (int activity = 0; activity < project.size(); activity++) {
                draft = draft.inNextMode(activity, random.nextInt(3))
                        .onNextMachine(activity, 1)
                        .movedBy(activity, 1 + random.nextInt(9));
            }
            DraftCheck check = new DraftCheck(
                    draft, new Checker(project).check(start).measures().orElseThrow());
            assertThat(check.charts().schedule()).isEqualTo(draft.schedule());
            assertThat(Culprits.of(draft, check.violations()).values().stream().flatMap(List::stream))
                    .as("seed %d", seed)
                    .containsAll(check.violations().stream()
                            .map(broken -> broken.part().describeIn(project))
                            .toList());
        }
    }

    @Test
    void aDragIsOneStepOfUndo() {
        DraftHistory history = new DraftHistory(plant);
        history.tryOut(draft -> draft.movedBy(B_BAKE, -1));
        history.tryOut(draft -> draft.movedBy(B_BAKE, 1));
        history.settle();
        history.settle();
        assertThat(history.shown().schedule().start(B_BAKE)).isEqualTo(11);
        history.undo();
        assertThat(history.shown().isEdited()).isFalse();
        assertThat(history.canUndo()).isFalse();
        history.redo();
        assertThat(history.shown().schedule().start(B_BAKE)).isEqualTo(11);
    }

    private static DraftCheck check(DraftSchedule draft) {
        return new DraftCheck(draft, SmallPlant.solution().measures());
    }

    private static Map<Integer, List<String>> culprits(DraftSchedule draft) {
        return Culprits.of(draft, check(draft).violations());
    }

    private Result solved() {
        return new Result(
                plant.project(),
                "search",
                0,
                Status.FEASIBLE,
                Optional.of(SmallPlant.solution()),
                Optional.empty(),
                1,
                1,
                List.of(),
                List.of(),
                List.of());
    }
}

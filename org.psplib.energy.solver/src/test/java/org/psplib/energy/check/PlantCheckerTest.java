package org.psplib.energy.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psplib.energy.testing.Projects.series;
import static org.psplib.energy.testing.Projects.startingAt;
import static org.psplib.energy.testing.Projects.task;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.model.Warmup;

/** Every expected value here was worked out on paper. */
class PlantCheckerTest {
    private static final Resource OVEN = Resource.machine("oven", List.of("heat"));

    @Test
    void aMachineIdlesInShortGapsAndWarmsUpAfterLongOnes() {
        Project project = Project.builder("p")
                .add(OVEN.withDowntime(
                        new Downtime(Rational.of(2), Optional.of(new Warmup(2, Rational.of(3))), List.of())))
                .add(task("a", 1, 1))
                .add(task("b", 1, 1))
                .build();

        // A gap of three idles for 6, which warming up does not beat.
        assertThat(loads(project, startingAt(2, 6), 7)).containsExactly(3L, 3L, 0L, 2L, 2L, 2L, 0L);
        assertThat(loads(project, startingAt(2, 7), 8)).containsExactly(3L, 3L, 0L, 0L, 0L, 3L, 3L, 0L);
        assertThat(measures(project, startingAt(2, 7)).energy()).isEqualTo(Rational.of(12));
        assertThat(broken(project, startingAt(1, 2))).containsExactly(Part.Kind.WARMUP);
    }

    @Test
    void aChangeoverBetweenNamedFamiliesBeatsTheGeneralOne() {
        List<Changeover> rules = List.of(
                new Changeover(Optional.empty(), 1, Rational.of(5)),
                new Changeover(Optional.of(new Changeover.Families("red", "c")), 3, Rational.of(40)));
        Project project = Project.builder("p")
                .add(OVEN.withDowntime(new Downtime(Rational.ZERO, Optional.empty(), rules)))
                .add(task("a", 1, 1).withFamily(Optional.of("red")))
                .add(task("b", 1, 1).withFamily(Optional.of("red")))
                .add(task("c", 1, 1))
                .build();

        assertThat(measures(project, startingAt(0, 1, 5)).bill().changeovers()).isEqualTo(Rational.of(40));
        assertThat(measures(project, startingAt(2, 3, 0)).cost()).isEqualTo(Rational.of(5));
        assertThat(broken(project, startingAt(0, 1, 4))).containsExactly(Part.Kind.CHANGEOVER);
    }

    @Test
    void aPauseKeepsTheMachineAndFreesTheRest() {
        Mode profiled = Mode.of("m", 3, 0, 1, 1, 2).withLoads(series(9, 6, 2));
        Project project = Project.builder("p")
                .add(OVEN)
                .add(Resource.renewable("crew", series(2, 0, 0, 2)))
                .add(Resource.renewable("air", 2))
                .add(Activity.of("long", List.of(profiled)).withPauses(true))
                .add(task("bake", 1, 1))
                .add(task("blow", 1, 0, 0, 2))
                .build();

        assertThat(loads(project, startingAt(0, 5, 1), 6)).containsExactly(9L, 0L, 0L, 6L, 2L, 0L);
        assertThat(measures(project, startingAt(0, 5, 1)).makespan()).isEqualTo(6);
        assertThat(broken(project, startingAt(0, 2, 1))).containsExactly(Part.Kind.CAPACITY);
        assertThat(broken(project, startingAt(2, 0, 1))).containsExactly(Part.Kind.PAUSES);
    }

    @Test
    void workDoesNotWaitOutABreakThatNeverEnds() {
        Project project = Project.builder("p")
                .add(Resource.renewable("crew", series(2, 0)))
                .add(task("a", 2, 1).withPauses(true))
                .build();

        assertThat(broken(project, startingAt(0))).containsExactly(Part.Kind.CAPACITY);
    }

    @Test
    void theBillListsEachCause() {
        Project project = site().build();
        Measures measures = measures(project, startingAt(1));

        assertThat(loads(project, startingAt(1), 4)).containsExactly(-3L, 7L, 7L, 1L);
        Bill bill = measures.bill();
        assertThat(List.of(bill.energy(), bill.fees(), bill.feedIn(), bill.demandCharges()))
                .map(Rational::longValueExact)
                .containsExactly(7 * 2 + 7 * 3 + 4L, 15L, -6L, 10 * (8 - 5L));
        assertThat(measures.cost()).isEqualTo(Rational.of(78));
        assertThat(measures.peak()).isEqualTo(Rational.of(8));
        assertThat(measures.energy()).isEqualTo(Rational.of(13));
    }

    @Test
    void capsHoldForTheCostAndForTheMeanOfAnInterval() {
        LoadShape open = new LoadShape("s", LoadShape.Band.OPEN, LoadShape.Band.OPEN);

        assertThat(broken(
                        site().costCap(Optional.of(Rational.of(78)))
                                .loadShape(Optional.of(open.withMeteredMax(Optional.of(series(2, 2, 1, 7)))))
                                .build(),
                        startingAt(1)))
                .isEmpty();
        assertThat(broken(
                        site().costCap(Optional.of(Rational.of(77)))
                                .loadShape(Optional.of(open.withMeteredMax(Optional.of(series(2, 2, 1, 6)))))
                                .build(),
                        startingAt(1)))
                .containsExactly(Part.Kind.COST_CAP, Part.Kind.METERED_MAX);
    }

    @Test
    void anOrderIsLateOnceAndTardinessCountsInHours() {
        Project project = Project.builder("p")
                .clock(Optional.of(new Clock(Duration.ofMinutes(30), Optional.empty())))
                .add(task("a", 3).withDue(Optional.of(new DueDate(2, Rational.ONE))))
                .add(task("b", 5))
                .add(new Order("o", "R", Rational.ONE, List.of(0, 1), Optional.of(new DueDate(1, Rational.of(3)))))
                .objective(Objective.minimize(Measure.TARDINESS))
                .build();

        assertThat(measures(project, startingAt(0, 0)).tardiness()).isEqualTo(Rational.of(13));
        assertThat(measures(project, startingAt(0, 0)).objective()).isEqualTo(Rational.of(13, 2));
        assertThat(OrderOutcome.all(project, startingAt(0, 0))).singleElement().returns(4L, OrderOutcome::lateness);
    }

    @Test
    void twoStepsShareTheMachineAndNotTheOperator() {
        Mode withOperator = Mode.of("m", 1, 0, 1, 1);
        Project project = Project.builder("p")
                .add(Resource.machine("operator", List.of("operate")))
                .add(OVEN)
                .add(Activity.of("a", List.of(withOperator.withDemands(withOperator.demands(), OptionalInt.of(1)))))
                .add(Activity.of("b", List.of(Mode.of("oven", 1, 0, 0, 1), Mode.of("hand", 1, 0, 1)))
                        .withSameMachineAs(OptionalInt.of(0)))
                .build();

        assertThat(broken(project, startingAt(0, 1))).isEmpty();
        assertThat(broken(project, Schedule.of(new int[] {0, 1}, new long[] {0, 1})))
                .containsExactly(Part.Kind.SAME_MACHINE);
    }

    /** Half-hour slots, metered by the hour; only the second hour counts for the demand charge. */
    private static ProjectBuilder site() {
        DemandCharge charge = new DemandCharge(Rational.of(10), Rational.of(5), series(0, 1));
        return Project.builder("p")
                .clock(Optional.of(new Clock(Duration.ofMinutes(30), Optional.empty())))
                .horizon(OptionalLong.of(4))
                .site(new Site(series(1), series(5, 0), Rational.ONE, 2))
                .tariff(Optional.of(new Tariff(
                        "t",
                        series(1, 2, 3, 4),
                        Tariff.Penalty.NONE,
                        Tariff.Penalty.NONE,
                        series(1),
                        series(2),
                        List.of(charge))))
                .add(Activity.of("a", List.of(Mode.of("m", 2, 10))));
    }

    private static List<Long> loads(Project project, Schedule schedule, int slots) {
        Steps load = Profiles.load(project, schedule);
        return LongStream.range(0, slots)
                .mapToObj(slot -> load.at(slot).longValueExact())
                .toList();
    }

    private static Measures measures(Project project, Schedule schedule) {
        assertThat(broken(project, schedule)).isEmpty();
        return new Checker(project).check(schedule).measures().orElseThrow();
    }

    private static List<Part.Kind> broken(Project project, Schedule schedule) {
        return new Checker(project)
                .check(schedule).violations().stream()
                        .map(violation -> violation.part().kind())
                        .toList();
    }
}

package org.psplib.energy.study.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.method.published.BranchAndBoundSolver;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Breaks;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Warmup;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.study.replan.Replanning.Planned;

class ReplanningTest {
    private static final Mode SLOW = Mode.of("slow", 4, 0, 1);
    private static final Mode FAST = Mode.of("fast", 2, 0, 1);
    private static final ZonedDateTime START = ZonedDateTime.parse("2026-10-25T00:00+02:00[Europe/Madrid]");

    private static Project project(Activity... activities) {
        return Project.builder("p")
                .add(Resource.renewable("crew", 2))
                .activities(List.of(activities))
                .clock(Optional.of(new Clock(Duration.ofMinutes(30), Optional.of(START))))
                .build();
    }

    private static Activity activity(String name) {
        return Activity.of(name, List.of(FAST, SLOW));
    }

    private static Planned planned(String name, String mode, long start) {
        return new Planned(name, 0, Optional.of(mode), start, Optional.empty());
    }

    @Test
    void whatHasStartedStaysAndTheRestWaitsForNow() {
        Replanning replanning = Replanning.keep(
                project(activity("rush"), activity("b"), activity("a")),
                List.of(planned("a", "slow", 1), planned("b", "slow", 2), planned("gone", "fast", 0)),
                2);
        Schedule schedule = Solving.solve(
                        new BranchAndBoundSolver(), replanning.project(), SolveOptions.DEFAULT.withSchedules(1_000_000))
                .solution()
                .orElseThrow()
                .schedule();
        assertThat(schedule.assignments().get(2)).isEqualTo(new Schedule.Assignment(1, 1));
        assertThat(schedule.assignments().subList(0, 2))
                .containsExactlyInAnyOrder(new Schedule.Assignment(0, 2), new Schedule.Assignment(0, 4));
        assertThat(replanning.notices())
                .containsExactly(
                        "New since the earlier plan: rush.",
                        "Started, but no longer in the project, so not held: gone.");
    }

    @Test
    void theProjectsOwnFixedStartWins() {
        Activity late = activity("a").withFixed(OptionalLong.of(3), OptionalInt.empty());
        Replanning replanning = Replanning.keep(project(late), List.of(planned("a", "slow", 1)), 5);
        assertThat(replanning.project().activity(0)).isEqualTo(late.withFixed(OptionalLong.of(3), OptionalInt.of(1)));
        assertThat(replanning.notices()).hasSize(1);
    }

    @Test
    void aClockTimePlacesAnActivityWhenTheSlotsHaveChanged() {
        Function<Integer, List<Planned>> after = minutes -> List.of(new Planned(
                "a",
                0,
                Optional.empty(),
                1,
                Optional.of(START.plusMinutes(minutes).toInstant())));
        assertThat(Replanning.keep(project(activity("a")), after.apply(60), 5)
                        .project()
                        .activity(0)
                        .fixedStart())
                .hasValue(2);
        assertThatThrownBy(() -> Replanning.keep(project(activity("a")), after.apply(45), 5))
                .hasMessageContaining("between two of the project's slots");
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "4, 4", "5, 5", "7, 10", "18, 20"})
    void aMachineThatThePlanHasOffMustWarmUpFirst(long now, long ready) {
        Downtime hot = new Downtime(Rational.ONE, Optional.of(new Warmup(3, Rational.ONE)), List.of());
        Project project = project(activity("a"), activity("b")).toBuilder()
                .resources(List.of(Resource.renewable("oven", 1).withDowntime(hot)))
                .build();

        Project held = Replanning.keep(project, List.of(planned("a", "fast", 3), planned("b", "fast", 20)), now)
                .project();

        Series capacity = held.resources().get(0).capacity().orElseThrow();
        assertThat(new Breaks(List.of(capacity)).nextWorkingSlot(now)).isEqualTo(ready);
    }

    @Test
    void aScheduleToStartFromGoesByNameAndYieldsToWhatIsFixed() {
        Project project = project(
                activity("new").withWindow(3, OptionalLong.empty()),
                activity("pinned").withFixed(OptionalLong.of(9), OptionalInt.empty()),
                activity("a"));

        assertThat(Replanning.startFrom(project, List.of(planned("a", "slow", 5), planned("pinned", "slow", 1))))
                .isEqualTo(Schedule.of(new int[] {0, 1, 1}, new long[] {3, 9, 5}));
    }

    @Test
    void aPlanThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> Replanning.keep(project(activity("a")), List.of(planned("a", "turbo", 0)), 1))
                .hasMessageContaining("started in mode turbo, which it no longer has");
        assertThatThrownBy(() -> Replanning.keep(project(activity("a")), List.of(planned("x", "fast", 0)), 1))
                .hasMessageContaining("shares no activity");
    }

    @ParameterizedTest
    @CsvSource({"7, 7", "90 min, 3", "8:00, 18", "1.25h, 3", "2026-10-25 04:00, 10", "2026-10-25T02:30+01:00, 7"})
    void nowIsTheFirstSlotThatHasNotBegun(String text, long slot) {
        assertThat(Now.parse(text, project())).isEqualTo(slot);
    }

    @ParameterizedTest
    @CsvSource({
        "soon, is no time",
        "2026-10-25 02:30, Add the offset",
        "2026-10-24 02:30, outside",
        "2026-13-01 00:00, no date"
    })
    void aDoubtfulNowIsRefused(String text, String message) {
        assertThatThrownBy(() -> Now.parse(text, project())).hasMessageContaining(message);
    }
}

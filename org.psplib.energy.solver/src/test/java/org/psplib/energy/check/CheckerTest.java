package org.psplib.energy.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psplib.energy.testing.Projects.series;
import static org.psplib.energy.testing.Projects.startingAt;
import static org.psplib.energy.testing.Projects.task;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

class CheckerTest {
    private static final Activity HEAT =
            Activity.of("heat", List.of(Mode.of("slow", 3, 4, 2), Mode.of("fast", 1, 6, 2)));
    private static final Activity PRESS = Activity.of("press", List.of(Mode.of("only", 2, 6, 2)));

    private static ProjectBuilder plant(Resource resource) {
        return Project.builder("plant").add(resource).add(HEAT).add(PRESS).horizon(OptionalLong.of(6));
    }

    private static ProjectBuilder plant() {
        return plant(Resource.renewable("crew", 4));
    }

    private static List<Part.Kind> broken(ProjectBuilder project, long... starts) {
        return new Checker(project.build())
                .check(startingAt(starts)).violations().stream()
                        .map(violation -> violation.part().kind())
                        .toList();
    }

    private static Optional<LoadShape> allowed(Optional<Series> min, Optional<Series> max) {
        return Optional.of(new LoadShape("s", new LoadShape.Band(min, max), LoadShape.Band.OPEN));
    }

    @Test
    void checksCapacityInEverySlot() {
        assertThat(broken(plant(Resource.renewable("crew", 3)), 0, 3)).isEmpty();
        assertThat(broken(plant(Resource.renewable("crew", 3)), 0, 2)).containsExactly(Part.Kind.CAPACITY);
        assertThat(broken(plant(Resource.renewable("crew", series(4, 1, 4))), 0, 3))
                .containsExactly(Part.Kind.CAPACITY);
    }

    @Test
    void checksBudgets() {
        assertThat(broken(plant(Resource.nonRenewable("sand", 4)).energyBudget(Optional.of(Rational.of(10))), 0, 0))
                .isEmpty();
        assertThat(broken(
                        plant(Resource.nonRenewable("sand", 3)).energyBudget(Optional.of(Rational.parse("9.99"))),
                        0,
                        0))
                .containsExactly(Part.Kind.BUDGET, Part.Kind.ENERGY_BUDGET);
    }

    @ParameterizedTest
    @CsvSource({"START, START, 2", "START, FINISH, 4", "FINISH, START, -1", "FINISH, FINISH, 1"})
    void measuresEachKindOfLinkBetweenItsAnchors(Anchor from, Anchor to, long lag) {
        assertThat(broken(plant().add(new Link(0, from, 1, to, lag, OptionalLong.of(lag))), 1, 3))
                .isEmpty();
        assertThat(broken(plant().add(new Link(0, from, 1, to, lag, OptionalLong.of(lag))), 1, 2))
                .containsExactly(Part.Kind.LINK);
        assertThat(broken(plant().add(new Link(0, from, 1, to, lag, OptionalLong.of(lag))), 1, 4))
                .containsExactly(Part.Kind.MAX_LAG);
    }

    @Test
    void checksDatesAndFixedPlaces() {
        ProjectBuilder dated = plant().activities(List.of(HEAT.withWindow(1, OptionalLong.of(4)), PRESS));
        assertThat(broken(dated, 1, 4)).isEmpty();
        assertThat(broken(dated, 0, 5)).containsExactly(Part.Kind.RELEASE, Part.Kind.HORIZON);
        assertThat(broken(dated, 2, 0)).containsExactly(Part.Kind.DEADLINE);
        assertThat(broken(
                        plant().activities(List.of(HEAT.withFixed(OptionalLong.of(1), OptionalInt.of(1)), PRESS)),
                        0,
                        0))
                .containsExactly(Part.Kind.FIXED, Part.Kind.FIXED);
    }

    @Test
    void comparesLoadsWithoutRoundingAndInIdleSlotsToo() {
        assertThat(broken(
                        plant().loadShape(allowed(Optional.empty(), Optional.of(Series.constant(Rational.of(13, 3))))),
                        0,
                        0))
                .isEmpty();
        assertThat(broken(
                        plant().loadShape(allowed(
                                Optional.empty(),
                                Optional.of(Series.constant(Rational.parse("4.33333333333333333333"))))),
                        0,
                        0))
                .containsExactly(Part.Kind.ALLOWED_MAX);
        assertThat(broken(plant().loadShape(allowed(Optional.of(Series.constant(1)), Optional.empty())), 0, 3))
                .containsExactly(Part.Kind.ALLOWED_MIN);
    }

    @Test
    void billsEverySlotOfTheHorizon() {
        Tariff tariff = new Tariff(
                "t",
                series(9, 3, -3, 3, 1),
                new Tariff.Penalty(series(2), series(1)),
                new Tariff.Penalty(series(3), series(5)));
        Project project = plant().tariff(Optional.of(tariff))
                .loadShape(Optional.of(new LoadShape(
                        "s", LoadShape.Band.OPEN, new LoadShape.Band(Optional.of(series(1)), Optional.of(series(3))))))
                .clock(Optional.of(new Clock(Duration.ofMinutes(30), Optional.empty())))
                .objective(Objective.minimize(Map.of(Measure.COST, Rational.ONE, Measure.SPAN, Rational.of(4))))
                .build();
        Measures measures =
                new Checker(project).check(startingAt(1, 3)).measures().orElseThrow();
        // The loads are 0, 4/3, 4/3, 13/3, 3 and 0: two slots below the band, and one above it.
        assertThat(measures.bill()).isEqualTo(new Bill(Rational.ZERO, Rational.of(16), Rational.of(8), Rational.of(7)));
        assertThat(measures.peak()).isEqualTo(Rational.of(26, 3));
        assertThat(measures.objective()).isEqualTo(Rational.of(31 + 8));
        assertThat(measures.efficiency()).contains(Rational.of(2 * 10, 5 * 10));
    }

    @Test
    void refusesAScheduleThatDoesNotFitTheProject() {
        Checker checker = new Checker(plant().build());
        for (Schedule schedule : List.of(
                startingAt(0),
                startingAt(-1, 0),
                startingAt(Long.MAX_VALUE, 0),
                Schedule.of(new int[] {2, 0}, new long[2]))) {
            assertThat(checker.check(schedule).violations()).hasSize(1);
            assertThat(checker.check(schedule).measures()).isEmpty();
        }
    }

    @Test
    void needsNoArrayOfSlots() {
        Project project = Project.builder("long")
                .add(Resource.renewable("crew", 1))
                .add(task("a", Limits.WHOLE_NUMBER, 1))
                .add(task("b", 1, 1))
                .build();
        assertThat(new Checker(project)
                        .check(startingAt(0, Limits.WHOLE_NUMBER))
                        .isFeasible())
                .isTrue();
        assertThat(new Checker(project)
                        .check(startingAt(0, Limits.WHOLE_NUMBER - 1))
                        .isFeasible())
                .isFalse();
    }
}

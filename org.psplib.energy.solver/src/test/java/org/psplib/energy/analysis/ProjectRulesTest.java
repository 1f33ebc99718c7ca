package org.psplib.energy.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.Projects;
import org.psplib.energy.testing.RandomProjects;

class ProjectRulesTest {
    private static final int PROJECTS = 300;

    @Test
    void noProjectWithAScheduleIsCalledInfeasible() {
        int refused = 0;
        for (long seed = 0; seed < 3 * PROJECTS; seed++) {
            Project project = seed < PROJECTS ? RandomProjects.small(seed) : RandomProjects.plant(seed);
            if (ProjectRules.check(project).stream()
                    .anyMatch(finding -> finding.isError()
                            && (Finding.provesInfeasible(finding.code())
                                    || finding.code().equals(Finding.DEMAND_ABOVE_CAPACITY)))) {
                assertThat(BruteForce.solve(project)).as("seed " + seed).isEmpty();
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(10);
    }

    @Test
    void aBaseLoadAboveItsLimitAndStepsWithNoCommonMachineAreErrors() {
        LoadShape metered =
                new LoadShape("s", LoadShape.Band.OPEN, LoadShape.Band.OPEN, Optional.of(Series.constant(4)));
        Project project = Project.builder("p")
                .horizon(OptionalLong.of(6))
                .site(new Site(Projects.series(8, 0, 3, 7, 0), Projects.series(0, 0, 1, 0), Rational.ZERO, 2))
                .loadShape(Optional.of(metered))
                .add(Resource.machine("left", List.of("cut")))
                .add(Resource.machine("right", List.of("mill")))
                .add(Projects.task("cut", 1, 1, 0))
                .add(Projects.task("mill", 1, 0, 1).withSameMachineAs(OptionalInt.of(0)))
                .build();

        assertThat(ProjectRules.check(project))
                .map(Finding::message)
                .satisfiesExactly(
                        message -> assertThat(message)
                                .startsWith(
                                        "After 2 slots the site draws 4.5 with no work at all, above this limit of 4."),
                        message -> assertThat(message).startsWith("No machine can do both cut and mill."));
    }

    @Test
    void doingWithoutADominatedModeCostsNothing() {
        int dominated = 0;
        for (long seed = 0; seed < PROJECTS; seed++) {
            Project project = RandomProjects.small(seed);
            for (Finding finding : DominatedModes.in(project)) {
                List<Activity> activities = new ArrayList<>(project.activities());
                Activity activity = activities.get(finding.part().index());
                List<Mode> modes = new ArrayList<>(activity.modes());
                modes.remove(finding.part().mode());
                activities.set(finding.part().index(), activity.withModes(modes));

                assertThat(BruteForce.solve(project.toBuilder()
                                        .activities(activities)
                                        .build())
                                .map(best -> best.measures().objective()))
                        .as("seed " + seed)
                        .isEqualTo(BruteForce.solve(project)
                                .map(best -> best.measures().objective()));
                dominated++;
            }
        }
        assertThat(dominated).isGreaterThan(10);
    }

    @Test
    void aPriceOrALoadBoundCanFavourAWorseMode() {
        Project plain = Project.builder("p")
                .add(Activity.of("a", List.of(Mode.of("lean", 2, 4), Mode.of("hungry", 2, 6), Mode.of("slow", 4, 4))))
                .horizon(OptionalLong.of(9))
                .build();
        Project priced = plain.toBuilder()
                .tariff(Optional.of(Tariff.of("t", Series.constant(1))))
                .build();
        Project paid = plain.toBuilder()
                .tariff(Optional.of(Tariff.of("t", Series.constant(-1))))
                .build();

        assertThat(DominatedModes.in(plain))
                .extracting(finding -> finding.part().mode())
                .containsExactly(1, 2);
        assertThat(DominatedModes.in(priced))
                .extracting(finding -> finding.part().mode())
                .containsExactly(1);
        assertThat(DominatedModes.in(paid)).isEmpty();
    }

    @Test
    void shortcutsAreFoundAcrossAChainOfThousands() {
        int size = 3_000;
        ProjectBuilder chain = Project.builder("chain");
        for (int index = 0; index < size; index++) {
            chain.add(Activity.of("a" + index, List.of(Mode.of("m", 1, 0))));
        }
        chain.add(Link.finishToStart(0, size - 1)).add(Link.finishToStart(1_023, 1_025));
        chain.add(new Link(5, Anchor.FINISH, 9, Anchor.START, 7, OptionalLong.empty()));
        for (int index = 1; index < size; index++) {
            chain.add(Link.finishToStart(index - 1, index));
        }

        assertThat(ProjectRules.ADVICE.stream().flatMap(rule -> rule.check(chain.build()).stream()))
                .extracting(finding -> finding.part().index())
                .containsExactly(0, 1);
    }
}

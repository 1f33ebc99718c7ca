package org.psplib.energy.study.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Warmup;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.RandomProjects;

class ConflictsTest {
    private static final Duration PATIENT = Duration.ofMinutes(2);

    @Test
    void namesOnlyWhatClashes() {
        Activity lift = Activity.of("lift", List.of(Mode.of("m", 3, 0, 1, 1))).withWindow(0, OptionalLong.of(4));
        Project project = Project.builder("yard")
                .add(Resource.renewable("crew", 9))
                .add(Resource.renewable("crane", 1))
                .add(Activity.of("sweep", List.of(Mode.of("m", 1, 0, 1, 0))))
                .add(lift)
                .add(Activity.of("load", lift.modes()).withWindow(0, OptionalLong.of(5)))
                .add(Link.finishToStart(1, 0))
                .horizon(OptionalLong.of(20))
                .build();

        Result result = Workbench.solve(project, SolveOptions.DEFAULT.withTimeLimit(PATIENT));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflict())
                .map(part -> part.describeIn(project))
                .containsExactly(
                        "the capacity of crane",
                        "activity lift",
                        "activity load",
                        "the deadline of lift",
                        "the deadline of load");
    }

    @Test
    void namesTheWarmupAndTheChangeoverThatLeaveNoTime() {
        Downtime slow = new Downtime(
                Rational.ZERO,
                Optional.of(new Warmup(2, Rational.ONE)),
                List.of(new Changeover(Optional.empty(), 3, Rational.ZERO)));
        Project project = Project.builder("forge")
                .add(Resource.renewable("furnace", 1).withDowntime(slow))
                .add(Activity.of("steel", List.of(Mode.of("m", 1, 0, 1))))
                .add(Activity.of("bronze", List.of(Mode.of("m", 1, 0, 1))))
                .add(Activity.of("sweep", List.of(Mode.of("m", 1, 0))))
                .site(new Site(Series.constant(1), Series.ZERO, Rational.ONE, 2))
                .horizon(OptionalLong.of(6))
                .build();

        assertThat(Workbench.solve(project, SolveOptions.DEFAULT.withTimeLimit(PATIENT))
                        .conflict())
                .map(part -> part.describeIn(project))
                .containsExactly(
                        "the warm-up of furnace",
                        "the changeovers of furnace",
                        "the capacity of furnace",
                        "activity steel",
                        "activity bronze",
                        "the horizon");
    }

    @Property(tries = 50, seed = "4", shrinking = ShrinkingMode.OFF)
    void theConflictHasNoScheduleAndNeedsEachStatement(@ForAll @LongRange(max = 1_000_000) long start) {
        Project project = LongStream.iterate(start, seed -> seed + 1)
                .mapToObj(seed -> start % 2 == 0 ? RandomProjects.small(seed) : RandomProjects.plant(seed))
                .filter(one -> one.size() < 4 && BruteForce.solve(one).isEmpty())
                .findFirst()
                .orElseThrow();

        Conflicts.Conflict conflict = Conflicts.find(project, PATIENT, new Cancellation());

        assertThat(BruteForce.solve(Subproject.of(project, Set.copyOf(Statements.of(project)))))
                .isEmpty();
        Set<Part> parts = Set.copyOf(conflict.parts());
        assertThat(conflict.isMinimal()).isTrue();
        assertThat(BruteForce.solve(Subproject.of(project, parts)))
                .as(project.name())
                .isEmpty();
        for (Part part : parts) {
            Set<Part> rest = new HashSet<>(parts);
            rest.remove(part);
            if (Statements.canDrop(project, part, parts)) {
                assertThat(BruteForce.solve(Subproject.of(project, Statements.inForce(project, rest))))
                        .as("%s without %s", project.name(), part)
                        .isPresent();
            }
        }
    }

    @Test
    void withoutTimeItKeepsEveryStatementAndSaysSo() {
        Project project = Project.builder("dry")
                .add(Resource.nonRenewable("sand", 1))
                .add(Activity.of("mould", List.of(Mode.of("m", 1, 0, 2))))
                .add(Activity.of("rest", List.of(Mode.of("m", 1, 0, 0))))
                .build();

        assertThat(Conflicts.find(project, Duration.ZERO, new Cancellation()))
                .isEqualTo(new Conflicts.Conflict(Statements.of(project), false));
    }
}

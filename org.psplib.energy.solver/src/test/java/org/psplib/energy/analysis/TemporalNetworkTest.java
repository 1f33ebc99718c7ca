package org.psplib.energy.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psplib.energy.testing.Projects.task;

import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;

class TemporalNetworkTest {
    private static ProjectBuilder chain() {
        return Project.builder("p")
                .add(task("a", 2))
                .add(task("b", 3))
                .add(task("c", 1))
                .add(task("side", 1))
                .add(Link.finishToStart(0, 1))
                .add(Link.finishToStart(1, 2));
    }

    @Test
    void findsTheCriticalPathAndTheSlack() {
        TemporalNetwork times = TemporalNetwork.of(chain().build());
        assertThat(times.earliestEnd()).isEqualTo(6);
        assertThat(times.criticalPath()).containsExactly(0, 1, 2);
        assertThat(times.latest(6).start(3)).isEqualTo(5);
        assertThat(times.conflicts()).isEmpty();
    }

    @Test
    void namesTheChainThatPassesTheHorizon() {
        TemporalNetwork.Conflict conflict = TemporalNetwork.of(
                        chain().horizon(OptionalLong.of(4)).build())
                .firstConflict()
                .orElseThrow();
        assertThat(conflict.activities()).containsExactly(0, 1, 2);
        assertThat(conflict.excess()).isEqualTo(2);
        assertThat(conflict.parts()).endsWith(Part.of(Part.Kind.HORIZON));
    }

    @Test
    void findsLagsThatContradictEachOther() {
        Project project = chain().add(new Link(0, Anchor.FINISH, 2, Anchor.START, 0, OptionalLong.of(2)))
                .build();
        TemporalNetwork.Conflict conflict =
                TemporalNetwork.of(project).firstConflict().orElseThrow();
        assertThat(conflict.isCycle()).isTrue();
        assertThat(conflict.excess()).isEqualTo(1);
        assertThat(conflict.parts()).contains(Part.of(Part.Kind.MAX_LAG, 2));
        assertThat(Cycles.of(project)).isEmpty();
    }

    @Test
    void namesTheWholePathOfACycle() {
        Project project = chain().add(Link.finishToStart(2, 0)).build();
        assertThat(Cycles.of(project))
                .extracting(cycle -> cycle.pathIn(project))
                .containsExactly("a → b → c → a");
    }

    @Test
    void walksALongChainWithoutRecursion() {
        ProjectBuilder project = Project.builder("long").add(task("first", 1));
        for (int activity = 1; activity < 20_000; activity++) {
            project.add(task("a" + activity, 1)).add(Link.finishToStart(activity, activity - 1));
        }
        assertThat(TemporalNetwork.of(project.build()).earliestEnd()).isEqualTo(20_000);
        assertThat(Cycles.of(project.add(Link.finishToStart(0, 19_999)).build())
                        .get(0)
                        .links())
                .hasSize(20_000);
    }

    @ParameterizedTest
    @CsvSource({"11, 30, 0.382", "10, 30, 0.42", "9, 34, 0.412"})
    void scoresMorillosSmallExample(long makespan, long energy, String efficiency) {
        assertThat(new EfficiencyBounds(6, Rational.of(21))
                        .efficiency(makespan, Rational.of(energy))
                        .orElseThrow()
                        .toDecimalString(3))
                .isEqualTo(efficiency);
    }
}

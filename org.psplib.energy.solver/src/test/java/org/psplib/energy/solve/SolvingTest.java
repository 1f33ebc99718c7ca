package org.psplib.energy.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.psplib.energy.testing.Projects.startingAt;
import static org.psplib.energy.testing.Projects.task;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Support;

class SolvingTest {
    private static final Project PAIR = Project.builder("pair")
            .add(task("a", 2))
            .add(task("b", 3))
            .add(Link.finishToStart(0, 1))
            .build();

    private record Scripted(Consumer<Run> script) implements Solver {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public String description() {
            return "does what the test says";
        }

        @Override
        public Support support() {
            return Support.PROJECTS;
        }

        @Override
        public void solve(Run run) {
            script.accept(run);
        }
    }

    private static Result solve(Consumer<Run> script) {
        return Solving.solve(new Scripted(script), PAIR, SolveOptions.DEFAULT);
    }

    @Test
    void letsNoWrongScheduleOrProofOut() {
        assertThatThrownBy(() -> solve(run -> run.offer(startingAt(0, 1))))
                .hasMessageContaining("b starts at 1, before a finishes at 2");
        assertThatThrownBy(() -> solve(run -> {
                    run.proveBound(Rational.of(6));
                    run.offer(startingAt(0, 2));
                }))
                .hasMessageContaining("contradicts");
    }

    @Test
    void isOptimalOnlyWhenABoundIsMet() {
        assertThat(solve(run -> {}).status()).isEqualTo(Status.UNKNOWN);
        assertThat(solve(run -> run.offer(startingAt(0, 2))).status()).isEqualTo(Status.FEASIBLE);
        Result result = solve(run -> {
            run.proveBound(Rational.of(5));
            List.of(7, 2, 4).forEach(start -> run.offer(startingAt(0, start)));
        });
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.history())
                .extracting(Result.Improvement::value)
                .containsExactly(Rational.of(10), Rational.of(5));
    }

    @Test
    void refusesAnUnknownParameter() {
        assertThatThrownBy(() -> Solving.solve(
                        new Scripted(run -> {}), PAIR, SolveOptions.DEFAULT.withParameters(Map.of("heat", "1"))))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("heat");
    }
}

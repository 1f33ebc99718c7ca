package org.psplib.energy.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.psplib.energy.testing.Projects.startingAt;
import static org.psplib.energy.testing.Projects.task;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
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
    void keepsTheScheduleAndWithdrawsTheProofThatItContradicts() {
        for (Consumer<Run> falseProof :
                List.<Consumer<Run>>of(run -> run.proveBound(Rational.of(7)), Run::proveInfeasible)) {
            Result result = solve(run -> {
                falseProof.accept(run);
                assertThatThrownBy(() -> run.offer(startingAt(0, 3))).isInstanceOf(AssertionError.class);
                run.proveOptimal();
            });

            assertThat(result.status()).isEqualTo(Status.FEASIBLE);
            assertThat(result.value()).contains(Rational.of(6));
            assertThat(result.bound()).isEmpty();
            assertThat(result.notices()).singleElement().asString().contains("the proof is withdrawn");
        }
    }

    @Test
    void refusesAFeatureThatTheSolverDoesNotList() {
        Project pausing = PAIR.toBuilder().add(task("c", 1).withPauses(true)).build();

        assertThatThrownBy(() -> Solving.solve(new Scripted(run -> {}), pausing, SolveOptions.DEFAULT))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("scripted cannot honour pauses (c)");
    }

    @Test
    void claimsUnderAnAssumedHorizonOnlyWhatHoldsBeyondIt() {
        Scripted prover = new Scripted(run -> {
            if (!run.project().horizonIsAssumed()) {
                return;
            }
            run.offer(startingAt(0, 3));
            run.proveOptimal();
        });
        Project soonest = PAIR.toBuilder().assumedHorizon(9, 4).build();
        Project shortest =
                soonest.toBuilder().objective(Objective.minimize(Measure.SPAN)).build();

        assertThat(Solving.solve(prover, soonest, SolveOptions.DEFAULT).status())
                .isEqualTo(Status.OPTIMAL);
        Result open = Solving.solve(prover, shortest, SolveOptions.DEFAULT);
        assertThat(open.status()).isEqualTo(Status.FEASIBLE);
        assertThat(open.bound()).contains(Rational.of(4));
        assertThat(open.notices()).singleElement().asString().contains("finish within 9 slots");
        assertThat(Solving.solve(
                                prover,
                                shortest.toBuilder().assumedHorizon(9, 6).build(),
                                SolveOptions.DEFAULT)
                        .status())
                .isEqualTo(Status.OPTIMAL);
        Scripted noneWithin =
                new Scripted(run -> run.project().assumedHorizon().ifPresent(assumed -> run.proveInfeasible()));
        assertThat(Solving.solve(noneWithin, soonest, SolveOptions.DEFAULT).status())
                .isEqualTo(Status.UNKNOWN);
        assertThat(Solving.solve(new Scripted(Run::proveInfeasible), soonest, SolveOptions.DEFAULT)
                        .status())
                .isEqualTo(Status.INFEASIBLE);
        assertThat(Solving.solve(prover, PAIR.toBuilder().assumedHorizon(4, 0).build(), SolveOptions.DEFAULT)
                        .status())
                .isEqualTo(Status.UNKNOWN);
    }

    @Test
    void beginsFromAGivenScheduleOrSaysWhyNot() {
        Scripted idle = new Scripted(run -> {});

        assertThat(Solving.solve(
                                idle,
                                PAIR,
                                SolveOptions.DEFAULT.withStart(startingAt(0, 4)).withSeed(3))
                        .value())
                .contains(Rational.of(7));
        Result broken = Solving.solve(idle, PAIR, SolveOptions.DEFAULT.withStart(startingAt(0, 1)));
        assertThat(broken.solution()).isEmpty();
        assertThat(broken.notices()).singleElement().asString().contains("b starts at 1");
    }

    @Test
    void namesTheBrokenRuleOfAStartInTimesOfDay() {
        Clock clock = new Clock(Duration.ofMinutes(15), Optional.of(ZonedDateTime.parse("2026-06-09T06:00+02:00")));
        Result broken = Solving.solve(
                new Scripted(run -> {}),
                PAIR.toBuilder().clock(Optional.of(clock)).build(),
                SolveOptions.DEFAULT.withStart(startingAt(0, 1)));
        assertThat(broken.notices()).singleElement().asString().contains("b starts at Tue 9 Jun 06:15");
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

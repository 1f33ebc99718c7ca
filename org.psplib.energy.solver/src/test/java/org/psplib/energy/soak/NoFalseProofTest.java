package org.psplib.energy.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;

/** A sample of the soak. */
class NoFalseProofTest {
    @ParameterizedTest
    @EnumSource
    void proofsHold(ProjectKind kind) {
        List<Trial.Outcome> outcomes = LongStream.range(0, kind == ProjectKind.METERED_LOADS ? 150 : 24)
                .mapToObj(seed -> new Trial(
                        kind,
                        seed,
                        kind.provers().get((int) (seed % kind.provers().size())),
                        seed % 5 == 0 ? 2 : 1))
                .map(Trial::run)
                .toList();

        assertThat(outcomes).containsAnyOf(Trial.Outcome.AGREES_WITH_BRUTE_FORCE, Trial.Outcome.AGREES_WITH_SEARCH);
    }

    @ParameterizedTest(name = "{4}")
    @CsvSource({
        "MANY_DIGITS, 7009, exact, AGREES, a peak of many digits is not approached unit by unit",
        "TOO_MANY_DIGITS, 91507, exact, AGREES, probing on large numbers cuts no optimum off",
        "VERY_LARGE, 6654, auto, AGREES, a cutoff that presolve refutes does not end the process",
        "VERY_SMALL, 61366, milp, AGREES, the search tells tiny values apart",
        "VERY_LARGE, 65526, auto, AGREES, the search tells values apart beside a huge peak",
        "VERY_SMALL, 1187, exact, BOUND_HOLDS_WITHOUT_PROOF, energies nine orders apart give a notice"
    })
    void whatTheSoakFoundStaysMended(ProjectKind kind, long seed, String solver, String expected, String fault) {
        assertThat(new Trial(kind, seed, solver, 1).run().name()).as(fault).startsWith(expected);
    }

    /** With CP-SAT's own sharing, about one such run in ten proves a false optimum. */
    @Test
    void severalWorkersProveNoFalseOptimum() {
        for (int run = 0; run < 25; run++) {
            assertThat(Solving.solve(
                                    Workbench.solver("auto"),
                                    ProjectKind.MIXED.make(39_710),
                                    SolveOptions.DEFAULT
                                            .withTimeLimit(Duration.ofMinutes(2))
                                            .withSeed(39_710)
                                            .withThreads(8)
                                            .withSchedules(10))
                            .value())
                    .contains(Rational.of(191, 30));
        }
    }
}

package org.psplib.energy.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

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
        "VERY_SMALL, 1187, exact, BOUND_HOLDS_WITHOUT_PROOF, energies nine orders apart give a notice"
    })
    void whatTheSoakFoundStaysMended(ProjectKind kind, long seed, String solver, String expected, String fault) {
        assertThat(new Trial(kind, seed, solver, 1).run().name()).as(fault).startsWith(expected);
    }
}

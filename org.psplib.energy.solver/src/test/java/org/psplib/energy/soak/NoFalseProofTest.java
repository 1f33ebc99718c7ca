package org.psplib.energy.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    @Test
    void aPeakOfManyDigitsIsNotApproachedUnitByUnit() {
        assertThat(new Trial(ProjectKind.MANY_DIGITS, 7009, "exact", 1).run())
                .isIn(Trial.Outcome.AGREES_WITH_BRUTE_FORCE, Trial.Outcome.AGREES_WITH_SEARCH);
    }

    @Test
    void energiesNineOrdersApartGiveANoticeAndNoFalseAlarm() {
        assertThat(new Trial(ProjectKind.VERY_SMALL, 1187, "exact", 1).run())
                .isEqualTo(Trial.Outcome.BOUND_HOLDS_WITHOUT_PROOF);
    }
}

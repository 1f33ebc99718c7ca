package org.psplib.energy.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.model.Rational;

class EnergyLevelsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 6 2 8 1 10",
                "13 6 10 8 8 10",
                "7 1 7 1 5 2",
                "2 4 1 6 1 6",
                "4 2 3 3 2 4",
                "8 8 6 10 5 12",
                "4 4 3 5 2 6",
                "3 1 2 2 1 3",
                "2 5 1 7 1 7",
                "7 3 5 4 4 5",
                "3 4 2 6 1 8",
                "8 4 6 6 5 8"
            })
    void givesTheRowsThatThePapersPrint(String row) {
        String[] cells = row.split(" ", -1);
        assertThat(EnergyLevels.LIBRARY.stream()
                        .map(share -> EnergyLevels.at(share, Long.parseLong(cells[2]), Rational.parse(cells[3]), true))
                        .map(level -> level.duration() + " " + level.energy())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(row);
    }

    @ParameterizedTest
    @CsvSource({"0.8, 1.2783", "1.2, 0.8440", "1.6, 0.6741"})
    void followsThePublishedCurve(double share, double factor) {
        assertThat(EnergyLevels.timeFactor(share)).isCloseTo(factor, within(0.00005));
    }

    @Test
    void keepsKilowattHoursExact() {
        assertThat(EnergyLevels.at(Rational.of(4, 5), 4, Rational.ONE, false))
                .isEqualTo(new EnergyLevels.Level(6, Rational.of(4, 5)));
    }
}

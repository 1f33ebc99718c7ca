package org.psplib.energy.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
    @ParameterizedTest
    @CsvSource({"0.10, 0.1", "-2/4, -0.5", "2/6, 1/3", "+7, 7", "100, 100"})
    void printsExactlyWhatItRead(String text, String printed) {
        assertThat(Rational.parse(text)).hasToString(printed).isEqualTo(Rational.parse(printed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1e9", "1/0", "1,5", "1/-2", "NaN"})
    void refusesOtherText(String text) {
        assertThatThrownBy(() -> Rational.parse(text)).isInstanceOf(NumberFormatException.class);
    }

    @Test
    void roundsNegativeValuesTheRightWay() {
        assertThat(Rational.of(7, -2).floor()).isEqualTo(-4);
        assertThat(Rational.of(7, -2).ceiling()).isEqualTo(-3);
        assertThat(Rational.of(66, 143).toDecimalString(4)).isEqualTo("0.4615");
    }
}

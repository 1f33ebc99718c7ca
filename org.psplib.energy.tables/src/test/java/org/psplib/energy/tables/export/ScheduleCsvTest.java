package org.psplib.energy.tables.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psplib.energy.testing.SampleResult.RESULT;

import org.junit.jupiter.api.Test;
import org.psplib.energy.formats.table.Csv;
import org.psplib.energy.model.Rational;

class ScheduleCsvTest {
    @Test
    void timesFollowTheClockChangeAndTextStaysText() {
        assertThat(ScheduleCsv.of(RESULT).lines().skip(1))
                .containsExactly(
                        "\"'=dig, \"\"deep\"\"\",2,2,fast,0,2,2,2,0,,2026-03-29T00:00:00+01:00,2026-03-29T03:00:00+02:00,",
                        "j3,3,1,m1,2,3,1,1,0,,2026-03-29T03:00:00+02:00,2026-03-29T04:00:00+02:00,");
        assertThat(Csv.row(Rational.of(-5, 2), "-x", "@y")).isEqualTo("-2.5,'-x,'@y\n");
    }
}

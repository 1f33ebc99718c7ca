package org.psplib.energy.tables.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Series;
import org.psplib.energy.tables.cells.TableOptions;

class PriceAlignmentTest {
    private static final String QUARTERS =
            "2024-05-13 00:00,1\n2024-05-13 00:15,2\n2024-05-13 00:30,4\n2024-05-13 00:45,4\n";

    @Test
    void aLongSlotTakesTheMeanAndAShortOneRepeats() throws InputException {
        assertThat(Prices.berlin(QUARTERS, "2024-05-13T00:00", 30, 2)).isEqualTo("1.5 4");
        assertThat(Prices.berlin(QUARTERS, "2024-05-13T00:05", 15, 2)).isEqualTo("4/3 8/3");
        assertThat(Prices.berlin(QUARTERS, "2024-05-13T00:05", 5, 3)).isEqualTo("1 1 2");
    }

    @Test
    void aLimitMayNotChangeInsideASlot() throws InputException {
        SeriesColumn column = Prices.column(QUARTERS);
        TableOptions utc = TableOptions.NONE.withZone(ZoneId.of("UTC"));
        assertThat(column.perSlot(Prices.clock("2024-05-13T00:30", "UTC", 30), 1, utc, Sampling.LIMIT)
                        .series())
                .isEqualTo(Series.constant(4));
        assertThatThrownBy(() -> column.perSlot(Prices.clock("2024-05-13T00:00", "UTC", 30), 1, utc, Sampling.LIMIT))
                .hasMessageContaining("changes at 2024-05-13 00:15");
    }

    @Test
    void theRepeatedAutumnHourIsReadInEitherOrderOfRows() throws InputException {
        List<String> rows = new ArrayList<>(
                List.of("2024-10-27 01:00,1", "2024-10-27 02:00,2", "2024-10-27 02:00,3", "2024-10-27 03:00,4"));
        assertThat(Prices.berlin(String.join("\n", rows), "2024-10-27T01:00", 60, 4))
                .isEqualTo("1 2 3 4");
        Collections.reverse(rows);
        assertThat(Prices.berlin(String.join("\n", rows), "2024-10-27T01:00", 60, 4))
                .isEqualTo("1 2 3 4");
    }

    @Test
    void numberedPeriodsCountElapsedTime() throws InputException {
        assertThat(Prices.berlin(numbered("20241027", 25), "2024-10-27T22:00", 60, 2))
                .isEqualTo("24 25");
        assertThat(Prices.berlin(numbered("20240331", 23), "2024-03-31T01:00", 60, 2))
                .isEqualTo("2 3");
        assertThat(Prices.berlin(numbered("20251001", 96), "2025-10-01T01:00", 15, 2))
                .isEqualTo("5 6");
    }

    private static String numbered(String date, int periods) {
        return IntStream.rangeClosed(1, periods)
                .mapToObj(period -> date + ";" + period + ";" + period)
                .collect(Collectors.joining("\n", "Data;Ora;PUN\n", ""));
    }

    @Test
    void timesOfDayFollowTheClocksEveryDay() throws InputException {
        assertThat(Prices.berlin("from,to,price\n22:00,03:00,1\n03:00,22:00,2", "2024-03-30T21:00", 60, 7))
                .isEqualTo("2 1 1 1 1 2 2");
    }

    @Test
    void theResolutionMayChangeWithinAFile() throws InputException {
        LocalDateTime change = LocalDateTime.parse("2025-10-01T00:00");
        String text = IntStream.range(-24, 24)
                .mapToObj(i -> change.plusMinutes(i * (i < 0 ? 60L : 15L)) + "," + i)
                .collect(Collectors.joining("\n"));
        assertThat(Prices.berlin(text, "2025-09-30T23:00", 30, 4)).isEqualTo("-1 -1 0.5 2.5");
    }

    @Test
    void aGapIsAnErrorOnlyInsideTheHorizon() throws InputException {
        String text = QUARTERS.replace("2024-05-13 00:30,4\n", "");
        assertThat(Prices.berlin(text, "2024-05-13T00:00", 15, 2)).isEqualTo("1 2");
        assertThatThrownBy(() -> Prices.berlin(text, "2024-05-13T00:00", 15, 3))
                .hasMessageContaining("prices.csv:2:1: error: The file has no value for 2024-05-13 00:30");
        assertThatThrownBy(() -> Prices.berlin(QUARTERS, "2024-05-13T00:00", 15, 5))
                .hasMessageContaining("It runs from 2024-05-13 00:00 to 2024-05-13 01:00");
    }

    @Test
    void contradictoryTimesAreErrors() {
        assertThatThrownBy(() -> Prices.berlin(QUARTERS + "2024-05-13 00:15,9", "2024-05-13T00:00", 15, 2))
                .hasMessageContaining("This row and line 2 give different values");
        assertThatThrownBy(() -> Prices.berlin("2024-03-31 01:00,1\n2024-03-31 02:00,2", "2024-03-31T01:00", 60, 1))
                .hasMessageContaining("skip 2024-03-31 02:00");
        assertThatThrownBy(() -> Prices.berlin("time (UTC),price\n" + QUARTERS, "2024-05-13T02:00", 15, 1))
                .hasMessageContaining("its times are in UTC, but the series says Europe/Berlin");
    }

    @Test
    void neitherZoneNorStartIsGuessed() throws InputException {
        SeriesColumn column = Prices.column("Made at 10:45 UTC\ntime,price\n" + QUARTERS);
        assertThatThrownBy(
                        () -> Prices.means(column, Prices.clock("2024-05-13T00:00", "UTC", 15), 1, TableOptions.NONE))
                .hasMessageContaining("does not say which time zone");
        assertThatThrownBy(() -> Prices.means(column, Optional.empty(), 1, TableOptions.NONE))
                .hasMessageContaining("the project has no start");
        assertThat(column.summary(TableOptions.NONE).line())
                .isEqualTo("price: 4 values from 2024-05-13 00:00 to 2024-05-13 01:00, every 15 min"
                        + " (no time zone stated); no unit stated");
    }
}

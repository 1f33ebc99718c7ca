package org.psplib.energy.tables.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.testing.SharedData;

/** The publishers' files, unedited. The expected values were read off the files' text. */
class PriceDownloadsTest {
    private static SeriesTable file(String name) throws InputException {
        return SeriesTable.read(SharedData.path("data/prices/" + name), Optional.empty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            awattar_AT_2024-05-12.json                          |          | 2024-05-12T00:00 | 60 | 63.18             | 0.001 | EUR
            entsoe-old_DE-LU_2024-03-25_14d_dst-spring.csv      |          | 2024-03-31T00:00 | 60 | 75.7 66.71 64.98  | 0.001 | EUR
            entsoe-new_FI_2025-10-23_7d_15min_dst-autumn.csv    |          | 2025-10-26T02:30 | 15 | 2.6 2.18 2.54     | 0.001 | EUR
            marginalpdbc_20250511.1                             | Spain    | 2025-05-11T22:00 | 60 | 35.01 30.28       | 0.001 | EUR
            nordpool_dataportal_SE3_2024-11-05.json             |          | 2024-11-05T22:00 | 60 | 44.87 24.84       | 0.001 | EUR
            nordpool_elspot_2018-10-22_14d_dst-autumn.csv       | Tromsø   | 2018-10-22T00:00 | 60 | 24.82 20.99       | 0.001 | EUR
            nordpool_elspot_2018-10-22_14d_dst-autumn.csv       | SYS      | 2018-10-28T02:00 | 60 | 41.62 41.59 40.12 | 0.001 | EUR
            omie_PMD_20090601.txt                               | 2        | 2009-06-01T01:00 | 60 | 3.76 3.731        | 0.01  |
            smard_2024-05-06_14d_negative.csv                   | Polen    | 2024-05-06T00:00 | 30 | 89.25 89.25 89.16 | 0.001 | EUR
            """)
    void aDownloadGivesItsPricesAndUnit(
            String name,
            @Nullable String column,
            String start,
            int minutes,
            String values,
            String factor,
            @Nullable String currency)
            throws InputException {
        SeriesColumn prices = file(name).column(Optional.ofNullable(column));
        assertThat(Prices.slots(prices, start, "Europe/Berlin", minutes, values.split(" ", -1).length))
                .isEqualTo(values);
        assertThat(Prices.scale(prices))
                .isEqualTo(new PriceScale(Rational.parse(factor), Optional.ofNullable(currency), Optional.empty()));
    }

    @Test
    void octopusStatesItsZoneButNotItsUnit() throws InputException {
        SeriesColumn prices =
                file("octopus-agile_A_2020-05-18_14d_halfhourly.csv").column(Optional.empty());
        assertThat(Prices.slots(prices, "2020-05-18T02:00", "Europe/London", 30, 2))
                .isEqualTo("4.053 2.646");
        assertThatThrownBy(() -> Prices.scale(prices)).hasMessageContaining("p per kWh");
    }

    @Test
    void aWeekWithALongDayHasNoGap() throws InputException {
        SeriesColumn prices =
                file("entsoe-new_FI_2025-10-23_7d_15min_dst-autumn.csv").column(Optional.empty());
        Series week =
                Prices.means(prices, Prices.clock("2025-10-23T01:00", "Europe/Helsinki", 15), 676, TableOptions.NONE);
        assertThat(IntStream.range(0, 676).mapToObj(week::at)).containsExactlyElementsOf(prices.values());
        assertThat(prices.summary(TableOptions.NONE).line())
                .isEqualTo("Day-ahead Price: 676 values from 2025-10-23 00:00 to 2025-10-30 00:00 (CET), every 15 min;"
                        + " EUR per MWh");
    }
}

package org.psplib.energy.tables.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Rational;

class PriceUnitsTest {
    private static SeriesColumn headed(String header) throws InputException {
        return Prices.column("time;" + header + "\n00:00;1\n01:00;2");
    }

    @ParameterizedTest
    @CsvSource({
        "Price [€/MWh], 0.001, EUR",
        "PRICE (EUR/MWH), 0.001, EUR",
        "price_eur_mwh, 0.001, EUR",
        "SEK_per_kWh, 1, SEK",
        "Preis in ct/kWh, 0.01,",
        "EUR cents per kWh, 0.01,",
        "Unit rate (p/kWh), 0.01, GBP",
        "Pris (øre/kWh), 0.01,",
        "price per MWh, 0.001,"
    })
    void theHeaderStatesTheUnit(String header, String factor, @Nullable String currency) throws InputException {
        assertThat(Prices.scale(headed(header)))
                .isEqualTo(new PriceScale(Rational.parse(factor), Optional.ofNullable(currency), Optional.empty()));
    }

    @Test
    void onlyAPlainFileMayLeaveTheUnitOut() throws InputException {
        assertThat(Prices.scale(headed("price")).warning()).isPresent();
        assertThatThrownBy(() -> Prices.scale(headed("SpotPriceEUR"))).hasMessageContaining("like 'EUR per MWh'");
        SeriesColumn download = Prices.column("00:00,North,1\n01:00,North,2");
        assertThatThrownBy(() -> Prices.scale(download)).hasMessageContaining("does not say what its prices are per");
        assertThat(download.scale(Optional.of("p"), Optional.of("kWh"), Optional.of("GBP"))
                        .factor())
                .isEqualTo(Rational.of(1, 100));
    }

    @Test
    void contradictionsAreErrors() throws InputException {
        SeriesColumn column = headed("EUR/MWh");
        assertThatThrownBy(() -> column.scale(Optional.empty(), Optional.of("kWh"), Optional.empty()))
                .hasMessageContaining("The file says EUR per MWh, but the series says per kWh");
        assertThatThrownBy(() -> column.scale(Optional.empty(), Optional.empty(), Optional.of("SEK")))
                .hasMessageContaining("the project's currency is SEK");
        assertThatThrownBy(() -> Prices.scale(Prices.column("time,price,unit\n00:00,1,EUR/MWh\n01:00,2,ct/kWh")))
                .hasMessageContaining(":3:1: error: The unit changes here");
    }

    @Test
    void aLoadColumnNamesItsUnit() throws InputException {
        assertThat(headed("limit (kW)").quantityUnit()).contains("kW");
        assertThat(headed("EUR/MWh").quantityUnit()).isEmpty();
    }
}

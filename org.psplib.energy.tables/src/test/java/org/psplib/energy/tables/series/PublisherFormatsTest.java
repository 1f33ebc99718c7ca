package org.psplib.energy.tables.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.TableOptions;

/** Formats that are known by their content, with made-up values. */
class PublisherFormatsTest {
    private static String utc(SeriesColumn column, String start, int minutes, int count) throws InputException {
        return Prices.show(Prices.means(column, Prices.clock(start, "UTC", minutes), count, TableOptions.NONE), count);
    }

    private static SeriesColumn column(String text, String name) throws InputException {
        return SeriesTable.parse(text, "f").column(Optional.of(name));
    }

    private static String auction(String contract, int sequence, String from, String to, String step, int... prices) {
        String tag = "classificationSequence_AttributeInstanceComponent.position";
        return "<TimeSeries><contract_MarketAgreement.type>" + contract + "</contract_MarketAgreement.type>"
                + (sequence == 0 ? "" : "<" + tag + ">" + sequence + "</" + tag + ">")
                + "<currency_Unit.name>EUR</currency_Unit.name><Period><timeInterval><start>" + from + "Z</start><end>"
                + to + "Z</end></timeInterval><resolution>" + step + "</resolution>"
                + IntStream.range(0, prices.length)
                        .mapToObj(i -> "<Point><position>" + (i + 1) + "</position><price.amount>" + prices[i]
                                + "</price.amount></Point>")
                        .collect(Collectors.joining())
                + "</Period></TimeSeries>";
    }

    private static String hourOf(String contract, int sequence, int hour, int price) {
        return auction(
                contract, sequence, "2026-06-15T0" + hour + ":00", "2026-06-15T0" + (hour + 1) + ":00", "PT60M", price);
    }

    private static String document(String... series) {
        return "<Publication_MarketDocument>" + String.join("", series) + "</Publication_MarketDocument>";
    }

    @Test
    void theDayAheadAuctionIsNamedAndComesFirst() throws InputException {
        String text = document(hourOf("A07", 1, 0, 10), hourOf("A07", 2, 0, 20), hourOf("A01", 0, 0, 50));
        SeriesTable table = SeriesTable.parse(text, "f");
        assertThat(table.columns()).containsExactly("day-ahead", "intraday sequence 1", "intraday sequence 2");
        assertThat(column(text, "day-ahead").name()).isEqualTo("day-ahead");
        assertThat(table.likeliest().get(0).values()).hasToString("[50]");
        assertThat(column(text, "sequence 2").values())
                .as("by the name of an earlier release")
                .hasToString("[20]");
    }

    @Test
    void auctionsThatFollowEachOtherAreListedApartAndJoinedOnlyWithAWarning() throws InputException {
        String text = document(hourOf("A01", 0, 0, 1), hourOf("A01", 1, 1, 2), hourOf("A01", 2, 2, 3));
        assertThat(SeriesTable.parse(text, "f").columns()).containsExactly("day-ahead", "day-ahead sequence 2");
        assertThat(column(text, "day-ahead").values()).hasToString("[1, 2]");
        assertThat(Prices.warnings(text, "2026-06-15T02:00", 3))
                .singleElement()
                .asString()
                .contains("different auctions");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-27T23:00, 2026-03-30T22:00, P1D, 2026-03-29T21:00",
        "2026-10-23T21:00, 2026-10-26T22:00, P1D, 2026-10-25T21:00",
        "2026-01-31T23:00, 2026-04-30T22:00, P1M, 2026-03-31T21:00"
    })
    void daysAndMonthsFollowTheClocks(String from, String to, String step, String lastHourOfSecond)
            throws InputException {
        assertThat(utc(Prices.column(document(auction("A01", 0, from, to, step, 1, 2, 3))), lastHourOfSecond, 60, 2))
                .isEqualTo("2 3");
    }

    @Test
    void greenButtonReadingsTakeTheUnitOfTheTypeThatTheyLinkTo() throws InputException {
        String meter = """
                <entry><link rel="self" href="/Type/%1$d"/><content><ReadingType><flowDirection>%1$d</flowDirection>
                <powerOfTenMultiplier>%2$d</powerOfTenMultiplier><uom>%3$d</uom></ReadingType></content></entry>
                <entry><link rel="self" href="/Meter/%1$d"/><link rel="related" href="/Meter/%1$d/Block"/>
                <link rel="related" href="/Type/%1$d"/><content><MeterReading/></content></entry>
                <entry><link rel="up" href="/Meter/%1$d/Block"/><content><IntervalBlock><IntervalReading><cost>7</cost>
                <timePeriod><duration>3600</duration><start>1781481600</start></timePeriod><value>1500</value>
                </IntervalReading></IntervalBlock></content></entry>""";
        String gas = meter.formatted(4, 0, 169);
        String text = "<feed>" + meter.formatted(1, -3, 72) + meter.formatted(19, 1, 72) + gas + "</feed>";
        assertThat(SeriesTable.parse(text, "f").columns()).containsExactly("delivered", "received");
        assertThat(utc(column(text, "delivered"), "2026-06-15T00:00", 60, 1)).isEqualTo("1.5");
        assertThat(utc(column(text, "received"), "2026-06-15T00:00", 60, 1)).isEqualTo("15000");
        assertThat(column(text, "received").unit()).isEqualTo("Wh");
        assertThatThrownBy(() -> Prices.column("<feed>" + gas + "</feed>")).hasMessageContaining("electricity");
    }

    @Test
    void nem12KeepsMarketTimeAndItsChannelsApart() throws InputException {
        String day = IntStream.rangeClosed(1, 48).mapToObj(Integer::toString).collect(Collectors.joining(","));
        String text = """
                sep=,
                100,NEM12,202601161135,A,B
                200,NMI1,E1B1,1,B1,N1,M1,KWH,30,
                300,20260114,%1$s,A,,,20260117120025,
                200,NMI1,E1B1,2,E1,N1,M1,KWH,30,
                300,20260115,%1$s,V,,,20260117120025,
                400,1,47,A,,
                400,48,48,N,,
                900""".formatted(day);
        assertThat(SeriesTable.parse(text, "f").columns()).containsExactly("B1", "E1");
        assertThat(column(text, "E1").unit()).isEqualTo("kWh");
        assertThat(utc(column(text, "E1"), "2026-01-14T14:00", 30, 2)).isEqualTo("1 2");
        assertThat(utc(column(text, "B1"), "2026-01-14T13:30", 30, 1)).isEqualTo("48");
        assertThatThrownBy(() -> utc(column(text, "E1"), "2026-01-15T13:30", 30, 1))
                .hasMessageContaining("no value");
        assertThatThrownBy(() -> Prices.column(text.replace(",48,A", ",A"))).hasMessageContaining("48 values");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Latitude (decimal degrees):\t48.000\n\nSlope: 35 deg.\ntime,P,G(i)\n20200615:0710,6000.0,666.7\n"
                        + "20200615:0810,5000.0,555.6\n\nP: PV system power (W)\nPVGIS (c) European Union, 2001-2026",
                "{\"outputs\": {\"hourly\": [{\"time\": \"20200615:0710\", \"P\": 6000.0, \"G(i)\": 666.7},"
                        + " {\"time\": \"20200615:0810\", \"P\": 5000.0, \"G(i)\": 555.6}]}}"
            })
    void pvgisGivesWattsForWholeHoursOfUtc(String text) throws InputException {
        SeriesColumn power = SeriesTable.parse(text, "f").likeliest().get(0);
        assertThat(utc(power, "2020-06-15T07:00", 60, 2)).isEqualTo("6000 5000");
        SlotValues later =
                power.perSlot(Prices.clock("2026-06-15T07:00", "UTC", 60), 2, TableOptions.NONE, Sampling.MEAN);
        assertThat(Prices.show(later.series(), 2)).isEqualTo("6000 5000");
        assertThat(later.warnings().get(0).diagnostic().message()).contains("same days of 2020");
        assertThat(power.summary(TableOptions.NONE).line())
                .startsWith("P: 2 values")
                .endsWith("; W");
    }

    @Test
    void aTypicalYearHoldsInEveryYearInWinterTime() throws InputException {
        String text = LocalDate.of(2001, 1, 1)
                .datesUntil(LocalDate.of(2002, 1, 1))
                .flatMap(day -> IntStream.range(0, 24)
                        .mapToObj(hour -> day.getMonthValue() + "," + day.getDayOfMonth() + "," + hour + ","
                                + (100 * day.getDayOfMonth() + hour)))
                .collect(Collectors.joining(
                        "\n",
                        "Requested Location,Berlin\nLat (deg N),52.5\nMonth,Day,Hour,AC System Output (W)\n",
                        "\nTotals, , ,99999"));
        SeriesColumn output = Prices.column(text);
        SlotValues newYear = output.perSlot(
                Prices.clock("2026-12-31T23:00", "Europe/Berlin", 60), 2, TableOptions.NONE, Sampling.MEAN);
        assertThat(Prices.show(newYear.series(), 2)).isEqualTo("3123 100");
        assertThat(newYear.warnings()).isEmpty();
        SlotValues summer = output.perSlot(
                Prices.clock("2027-06-15T12:00", "Europe/Berlin", 60), 1, TableOptions.NONE, Sampling.MEAN);
        assertThat(Prices.show(summer.series(), 1)).isEqualTo("1511");
        assertThat(summer.warnings().get(0).diagnostic().message()).contains("winter time", "'in \"UTC+1\"'");
        assertThat(output.summary(TableOptions.NONE).range()).isEqualTo("every year from 01-01 00:00 to 01-01 00:00");
    }
}

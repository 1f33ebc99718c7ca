package org.psplib.energy.tables.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Series;
import org.psplib.energy.tables.cells.TableOptions;

/** Long tables, hours across the columns, and the shapes of JSON and XML. */
class TableShapesTest {
    private static String across(IntFunction<String> cell) {
        return IntStream.rangeClosed(1, 24).mapToObj(cell).collect(Collectors.joining(","));
    }

    private static String berlin(String text, String column, int minutes, int count) throws InputException {
        Optional<String> name = Optional.of(column).filter(given -> !given.isEmpty());
        return Prices.slots(
                SeriesTable.parse(text, "prices").column(name), "2024-05-13T00:00", "Europe/Berlin", minutes, count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d", "HE %d", "H%02d", "Hour %d (EUR/MWh)", "%02d:00"})
    void hoursMayRunAcrossTheColumns(String label) throws InputException {
        String hours = across(label::formatted);
        String values = across(Integer::toString);
        assertThat(berlin("date," + hours + ",Mean\n2024-05-13," + values + ",12.5", "", 60, 3))
                .isEqualTo("1 2 3");
        assertThat(berlin(
                        "Prices for 13.05.2024\nnode,kind," + hours + "\nA,x," + across(i -> "0") + "\nA,y," + values,
                        "y A",
                        60,
                        3))
                .isEqualTo("1 2 3");
    }

    @Test
    void oneHourOfEachDayCanStillBeChosenAsADailySeries() throws InputException {
        String text = "date," + across("H%d"::formatted) + "\n2024-05-13," + across(Integer::toString) + "\n2024-05-14,"
                + across(hour -> "5" + hour);

        assertThat(berlin(text, "H7", 24 * 60, 2)).isEqualTo("7 57");
        assertThat(berlin(text, "1", 24 * 60, 2)).isEqualTo("1 51");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "3", "4", "today"})
    void listsThatAreJoinedKeepTheirNamesAndPositions(String column) throws InputException {
        String text =
                "{'today':[1,2],'tomorrow':[3,4],'raw_today':[{'start':'2024-05-13 00:00','value':1},{'start':'2024-05-13 01:00','value':2}],"
                        + "'raw_tomorrow':[{'start':'2024-05-13 02:00','value':3},{'start':'2024-05-13 03:00','value':4}]}";

        assertThat(berlin(text.replace('\'', '"'), column, 60, 4)).isEqualTo("1 2 3 4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'result':{'2024-05-13 00:00':1,'2024-05-13 01:00':2}}",
                "{'today':{'2024-05-12 22:00':8,'2024-05-12 23:00':9},'tomorrow':{'2024-05-13 00:00':1,'2024-05-13 01:00':2}}",
                "{'1715551200':{'price':1},'1715554800':{'price':2}}",
                "{'2024-05-12':{'00:00':8,'01:00':9},'2024-05-13':{'00:00':1,'01:00':2}}",
                "[{'date':'2024-05-13','hours':[{'from':'00:00','v':1},{'from':'01:00','v':2}]}]",
                "{'plain':[7,7,7],'raw':[{'start':'2024-05-13T00:00+02:00','v':1},{'start':'2024-05-13T01:00+02:00','v':2}]}",
                "[{'start':'2024-05-12T22:00:01Z','end':'2024-05-12T23:00:00Z','v':1,'duration':60},"
                        + "{'start':'2024-05-12T23:00:01Z','end':'2024-05-13T00:00:00Z','v':2,'duration':60}]",
                "[{'at':'2024-05-13 01:00','period':'00:00 - 01:00','v':1},{'at':'2024-05-13 02:00','period':'01:00 - 02:00','v':2}]",
                "state,last_changed\n1,2024-05-12T20:00:00.02Z\n2,2024-05-12T23:00:00Z\n3,2024-05-13T00:00:00Z",
                "<r><p at='2024-05-13 00:00'>1</p><p at='2024-05-13 01:00'>2</p></r>",
                "<?xml version='1.0'?><!DOCTYPE r SYSTEM 'none.dtd'><a:r xmlns:a='x'><i><d>2024-05-13</d><t>00:00-01:00</t><v>1</v></i>"
                        + "<i><d>2024-05-13</d><t>01:00-02:00</t><v><![CDATA[2]]></v></i></a:r>",
                "Made,2024-05-01 10:00\nmade,time,price\nx,2024-05-13 00:00,1\nx,2024-05-13 01:00,2\nx,2024-05-13 02:00,3",
                "issued,time,price\n2024-05-01 10:00,2024-05-13 00:00,1\n2024-05-01 10:00,2024-05-13 01:00,2\n2024-05-01 10:00,2024-05-13 02:00,3",
                "time,price\n2024-05-13,1\n2024-05-13 01:00,2\n2024-05-13 02:00,3",
                "time,price\n20240513T0000,$1.00\n20240513T0100,$2.00",
                "日時,価格\n2024年5月13日 0:00,1\n2024年5月13日 1:00,2"
            })
    void everyShapeGivesTheSameSlots(String text) throws InputException {
        assertThat(berlin(text.replace('\'', '"'), "", 60, 2)).isEqualTo("1 2");
    }

    @Test
    void aSeriesIsNamedByTheFewestCellsThatTellItApart() throws InputException {
        String text = "time,node id,node,long name,kind,quality,price\n"
                + IntStream.range(0, 8)
                        .mapToObj(i -> "2024-05-13 0%d:00,%d,%s,%s station,%s,%s,%d"
                                .formatted(
                                        i / 4,
                                        i % 2,
                                        i % 2 == 0 ? "N" : "S",
                                        i % 2 == 0 ? "North" : "South",
                                        i / 2 % 2 == 0 ? "LMP" : "loss",
                                        i == 5 ? "estimated" : "final",
                                        i))
                        .collect(Collectors.joining("\n"));
        assertThat(SeriesTable.parse(text, "prices").columns()).containsExactly("N LMP", "S LMP", "N loss", "S loss");
        for (String name :
                List.of("S LMP", "lmp s", "South station, LMP", "S LMP price", "S South station LMP final price")) {
            assertThat(berlin(text, name, 60, 2)).as(name).isEqualTo("1 5");
        }
    }

    @Test
    void homesKeepTheirNamesAndTheirDaysAreJoined() throws InputException {
        String home = "{'name':'%s','today':[{'t':'2024-05-12 23:00','v':0},{'t':'2024-05-13 00:00','v':%d}],"
                + "'tomorrow':[{'t':'2024-05-13 01:00','v':%d},{'t':'2024-05-13 02:00','v':0}]}";
        String text = ("{'homes':[" + home.formatted("Flat", 1, 2) + "," + home.formatted("Cabin", 3, 4) + "]}")
                .replace('\'', '"');
        assertThat(SeriesTable.parse(text, "prices").columns()).containsExactly("Flat", "Cabin");
        for (String name : List.of("cabin", "homes 2", "list homes.2.today", "3", "4")) {
            assertThat(berlin(text, name, 60, 2)).as(name).isEqualTo("3 4");
        }
    }

    @Test
    void aBareListNamesTheRecordsThatRepeatIt() throws InputException {
        String text = "{'today':[1,2],'raw':[{'t':'2024-05-13 00:00','v':1},{'t':'2024-05-13 01:00','v':2}]}";
        assertThat(berlin(text.replace('\'', '"'), "today", 60, 2)).isEqualTo("1 2");
    }

    @Test
    void aRowOfUnitsBelongsToTheNamesAboveIt() throws InputException {
        SeriesTable table =
                SeriesTable.parse("Date,Wind,Auction\n,Power (MW),Price (EUR/MWh)\n00:00,1,2\n01:00,3,4", "prices");
        assertThat(table.columns()).containsExactly("Wind", "Auction");
        assertThat(table.column(Optional.of("Price (EUR/MWh)")).unit()).isEqualTo("EUR per MWh");
    }

    @Test
    void numberedDaysMayGoOverToQuarters() throws InputException {
        String text = IntStream.range(0, 120)
                .mapToObj(i -> i < 24 ? "2024-05-12," + (i + 1) + ",1" : "2024-05-13," + (i - 23) + "," + (i - 22))
                .collect(Collectors.joining("\n", "date,period,price\n", ""));
        assertThat(Prices.berlin(text, "2024-05-12T23:30", 15, 4)).isEqualTo("1 1 2 3");
    }

    @Test
    void aMetersEnergyIsItsMeanPower() throws InputException {
        SeriesColumn meter = Prices.column("from,to,kWh\n00:00,00:15,1\n00:15,00:30,2\n00:30,01:30,6");
        Series power = meter.perSlot(
                        Prices.clock("2024-05-13T00:00", "UTC", 30), 3, TableOptions.NONE, new Sampling(true, true))
                .series();
        assertThat(Prices.show(power, 3)).isEqualTo("6 6 6");
    }

    private static String marketDocument(String curve) {
        return """
                <Publication_MarketDocument xmlns="urn:x"><TimeSeries><curveType>%s</curveType>
                <currency_Unit.name>EUR</currency_Unit.name><price_Measure_Unit.name>MWH</price_Measure_Unit.name>
                <Period><timeInterval><start>2024-05-12T22:00Z</start><end>2024-05-12T23:15Z</end></timeInterval>
                <resolution>PT15M</resolution><Point><position>1</position><price.amount>1</price.amount></Point>
                <Point><position>4</position><price.amount>2</price.amount></Point></Period></TimeSeries>
                </Publication_MarketDocument>""".formatted(curve);
    }

    @Test
    void anOmittedPointRepeatsOnlyWhereTheCurveTypeSaysSo() throws InputException {
        assertThat(berlin(marketDocument("A03"), "", 15, 5)).isEqualTo("1 1 1 2 2");
        assertThat(Prices.column(marketDocument("A03")).unit()).isEqualTo("EUR per MWh");
        assertThatThrownBy(() -> berlin(marketDocument("A01"), "", 15, 5))
                .hasMessageContaining("no value for 2024-05-13 00:15");
    }

    @Test
    void xmlResolvesNoEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "7");
        Path dtd = Files.writeString(folder.resolve("other.dtd"), "<!ENTITY x '7'>");
        String rows = "<r><p at='00:00'>&x;</p><p at='01:00'>2</p></r>";
        assertThatThrownBy(() -> Prices.column("<!DOCTYPE r [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>" + rows))
                .hasMessageContaining("never resolved");
        assertThatThrownBy(() -> Prices.column("<!DOCTYPE r SYSTEM '" + dtd.toUri() + "'>" + rows))
                .hasMessageContaining("broken");
        assertThatThrownBy(() -> Prices.column("<a>".repeat(5000))).hasMessageContaining("levels of nesting");
    }

    @Test
    void aStrayByteLeavesTheRestOfUtf8AsItIs(@TempDir Path folder) throws Exception {
        byte[] bytes = "x\nt,Süd,Köln\n00:00,1,3\n01:00,2,4".getBytes(StandardCharsets.UTF_8);
        bytes[0] = (byte) 0xE9;
        assertThat(SeriesTable.read(Files.write(folder.resolve("p.csv"), bytes), Optional.empty())
                        .columns())
                .containsExactly("Süd", "Köln");
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS, 東京(円/kWh)", "Shift_JIS, エリアプライス", "windows-1252, Tromsø Åre", "windows-1252, “A”B – €/MWh"})
    void theEncodingIsFoundFromTheBytes(String encoding, String header, @TempDir Path folder) throws Exception {
        Path file =
                Files.write(folder.resolve("p.csv"), ("t," + header + ",b\n00:00,1,3\n01:00,2,4").getBytes(encoding));
        assertThat(SeriesTable.read(file, Optional.empty())
                        .column(Optional.of(header))
                        .values())
                .hasToString("[1, 2]");
    }
}

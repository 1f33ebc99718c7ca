package org.psplib.energy.tables.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Selection;
import org.psplib.energy.tables.cells.StampSide;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.tables.cells.TableSource;

/** The kinds of tables that meters' portals give, and what a project can say about them. In a text, ~ ends a line. */
class MeterLayoutTest {
    private static final String START = "2026-06-15T00:00";
    private static final TableOptions UTC = TableOptions.NONE.withZone(ZoneOffset.UTC);

    private static SeriesTable table(String text, Selection selection) throws InputException {
        return SeriesTable.of(
                TableSource.ofText("m.csv", text.replace('~', '\n').replace("@", "2026-06-15")), selection);
    }

    private static SeriesColumn series(String text, String... names) throws InputException {
        return table(text, Selection.ALL).sum(List.of(names));
    }

    private static String hours(SeriesColumn column, int count) throws InputException {
        return Prices.slots(column, START, "UTC", 60, count);
    }

    private static List<String> warnings(SeriesColumn column, TableOptions options) throws InputException {
        return column.perSlot(Prices.clock(START, "UTC", 60), 2, options, Sampling.MEAN).warnings().stream()
                .map(warning -> warning.diagnostic().message())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t;v;Mértékegység~00:00;1;kWh~01:00;2;kWh           |   | kWh
            t;v;x~00:00;1;KWH~01:00;2;KWH                      |   | kWh
            t;v;Ед.~00:00;1;кВт·ч~01:00;2;кВт·ч                |   | kWh
            t;v;Eenheid~00:00;1;W~01:00;2;W                    |   | W
            t;v;Status~00:00;1;W~01:00;2;W                     |   |
            t;v;x~00:00;1;kWh~01:00;2;Wh                       |   |
            t;a;x;b;y~00:00;1;kWh;4;kW~01:00;2;kWh;8;kW        | b | kW
            t;k;v;x~00:00;P;1;kWh~00:00;Q;1;kVArh~01:00;P;1;kWh | Q |
            t;v (kW·h)~00:00;1~01:00;2                         |   | kWh
            t;Irradiance (W/m2)~00:00;1~01:00;2                |   |
            t;v;x~00:00;1;TL/MWh~01:00;2;TL/MWh                |   | TL per MWh
            t;Ціна, грн/МВт·год~00:00;1~01:00;2                |   | грн per MWh
            t;v (RSD)~00:00;1~01:00;2                          |   | RSD
            """)
    void aUnitIsFoundInAnyLanguage(String text, @Nullable String name, @Nullable String unit) throws InputException {
        assertThat(table(text, Selection.ALL).column(Optional.ofNullable(name)).unit())
                .isEqualTo(unit == null ? "" : unit);
    }

    @Test
    void moneyThatIsNotKnownGetsAWarning() throws InputException {
        PriceScale scale = series("t;v (somoni/MWh)~00:00;1~01:00;2")
                .scale(Optional.empty(), Optional.empty(), Optional.of("EUR"));
        assertThat(scale.warning().orElseThrow().diagnostic().message()).contains("\"somoni\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from;to;v~@ 00:00;2026-06-16 00:00;9~@ 00:00;@ 01:00;1~@ 01:00;@ 02:00;2                                    |
            from;to;v~@ 00:00;@ 01:00;1~@ 01:00;@ 02:00;2~@ 00:00;2026-06-16 00:00;9~2026-06-01 00:00;2026-07-01 00:00;99 |
            t;v~@;9~@ 00:00;1~@ 01:00;2~@ 02:00;6                                                                       |
            d;t;v~@;00:00;1~@;;9~@;01:00;2~@;02:00;6                                                                    | Summe
            t;v~@ 00:00;1~@ Total;9~@ 01:00;2~@ 02:00;6                                                                 |
            """)
    void totalRowsArePassedOver(String text, @Nullable String label) throws InputException {
        SeriesColumn column = series(label == null ? text : text.replace(";;", ";" + label + ";"));
        assertThat(hours(column, 2)).isEqualTo("1 2");
        assertThat(warnings(column, UTC)).isEmpty();
    }

    @Test
    void aSeriesNamedTotalStays() throws InputException {
        assertThat(hours(series("t;k;v~00:00;A;1~00:00;Total;5~01:00;A;2~01:00;Total;6", "Total"), 2))
                .isEqualTo("5 6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t;a;t;b~@ 01:00;7;@ 00:00;1~@ 02:00;8;@ 01:00;2
            a;t;b;t~7;@ 01:00;1;@ 00:00~8;@ 02:00;2;@ 01:00
            left;a;right;b~2025-06-15 00:00;7;@ 00:00;1~2025-06-15 01:00;8;@ 01:00;2
            day;a;;time;b~@;7;;@ 00:00;1~;;;@ 01:00;2
            d;t;a;d;t;b~@;05:00;7;@;00:00;1~@;06:00;8;@;01:00;2
            time (UTC);a;local;b~@ 00:00;7;@ 02:00;1~@ 01:00;8;@ 03:00;2
            time;a;issued;b~@ 00:00;7;2026-06-13 12:00;1~@ 01:00;8;2026-06-13 12:00;2
            """)
    void eachOfTwoTablesSideBySideHasItsOwnTimes(String text) throws InputException {
        assertThat(hours(series(text, "b"), 2)).isEqualTo("1 2");
    }

    @Test
    void registersAreToldApartByTheirCodes() throws InputException {
        String text = "t;OBIS;v~00:00;1.8.0;1~00:00;2.8.0;5~01:00;1.8.0;2~01:00;2.8.0;6";
        assertThat(table(text, Selection.ALL).columns()).containsExactly("1.8.0", "2.8.0");
    }

    @Test
    void seriesAreAddedUp() throws InputException {
        SeriesColumn sum = series("t;a;b~00:00;1;10~01:00;2;20", "a", "b");
        assertThat(hours(sum, 2)).isEqualTo("11 22");
        assertThat(sum.summary(UTC).firstRows()).containsExactly("00:00  11", "01:00  22");
        assertThat(series("a;b~1;10~2;20", "a", "b").values()).hasToString("[11, 22]");
    }

    @Test
    void registersThatTakeTurnsFillEachOthersGaps() throws InputException {
        String text = "t;In night;In day;Out~00:00;1;;10~01:00;;2;20~02:00;3;;30";
        assertThat(hours(series(text, "In"), 3)).isEqualTo("1 2 3");
        assertThat(hours(series(text, "In night", "In day", "Out"), 3)).isEqualTo("11 22 33");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t;a;b~00:00;1;10~01:00;2;~02:00;3;30 | b | no value for 2026-06-15 01:00
            t;a (kW);b (kWh)~00:00;1;1~01:00;2;2 | b | the same unit
            t;a;b~00:00;1;1~01:00;2;2            | A | added twice
            """)
    void aSumThatWouldBeWrongIsRefused(String text, String second, String cause) {
        assertThatThrownBy(() -> hours(series(text, "1", second.equals("b") ? "2" : second), 2))
                .hasMessageContaining(cause);
    }

    @Test
    void aCounterShowsThatTimesAreEnds() throws InputException {
        String rows = "t;reading;used~@ 00:00;%d;1000~@ 01:00;%d;2000~@ 02:00;%d;5000~@ 03:00;%d;3000~@ 04:00;%d;1000";
        SeriesColumn ends = series(rows.formatted(11, 13, 18, 21, 22), "used");
        assertThat(warnings(ends, UTC)).singleElement().asString().contains("\"reading\"", "'stamps at end'");
        assertThat(warnings(ends, UTC.withStamps(StampSide.END))).isEmpty();
        assertThat(warnings(series(rows.formatted(10, 11, 13, 18, 21), "used"), UTC))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            made;for;v~2026-06-01 08:00;@ 00:00;1~2026-06-01 09:00;@ 01:00;2  | time=for
            a;b;v~@ 01:00;x;1~@ 02:00;x;2                                     | end=a
            a;b;v~@ 00:00;@ 01:00;1~@ 01:00;@ 02:00;2                         | start=a end=b
            x;päivä;klo;v~2026-01-01;@;00:00;1~2026-01-01;@;01:00;2           | date=päivä time=klo
            päivä;tunti;v~@;0;1~@;1;2                                         | hour=tunti
            v;kk;pv;t;teho~2026;6;15;0;1~2026;6;15.0;1;2                      | year=v month=kk day=pv hour=t value=teho
            time;h;index~@ 00:00;5;1~@ 01:00;6;2                              | value=index
            @ 05:00;@ 00:00;7;1~@ 06:00;@ 01:00;8;2                           | time=B value=D
            """)
    void theProjectNamesTheColumns(String text, String roles) throws InputException {
        Selection selection = Selection.ALL;
        for (String role : roles.split(" ", -1)) {
            selection = selection.with(role.substring(0, role.indexOf('=')), role.substring(role.indexOf('=') + 1));
        }
        assertThat(hours(table(text, selection).column(Optional.empty()), 2)).isEqualTo("1 2");
    }

    @Test
    void theProjectKeepsSomeRows() throws InputException {
        String text = "t;state;v~00:00;ok;1~00:00;old;5~01:00;mended;2~01:00;old;6";
        assertThat(hours(
                        table(text, Selection.ALL.where("state", List.of("OK", "mended")))
                                .column(Optional.empty()),
                        2))
                .isEqualTo("1 2");
        assertThatThrownBy(() -> table(text, Selection.ALL.where("state", List.of("new"))))
                .hasMessageContaining("The column holds \"ok\", \"old\", \"mended\"");
    }
}

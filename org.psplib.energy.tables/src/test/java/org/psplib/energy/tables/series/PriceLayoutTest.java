package org.psplib.energy.tables.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Series;
import org.psplib.energy.tables.cells.TableOptions;

class PriceLayoutTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,price\n2024-05-13 00:00,1.5\n2024-05-13 01:00,-2\n2024-05-13 02:00,1234.25",
                "My prices, 2024\n\nTIME;PRICE\n\n13.05.2024 00:00;1,5\n;\n13.05.2024 01:00;−2\n13.05.2024 02:00;1.234,25\nSum;9",
                "sep=;\nZeit;Preis\n;EUR/MWh\n13.05.24 0:00;1,5 €\n13.05.24 1:00;-2 €\n13.05.24 2:00;1\u00A0234,25 €",
                "2024-05-13\u00A000:00\t1.5\n2024-05-13 01:00\t-2\n2024-05-13 02:00\t1234.25\n",
                "2024-05-13 00:00 1,5\n2024-05-13 01:00 -2\n2024-05-13 02:00 1234,25\n",
                "t,p\n2024-05-13T00:00Z,1234.25\n2024-05-12T23:00Z,-2\n2024-05-12T22:00:00.000Z,1.5",
                "t,p\n2024-05-12 18:00-04:00,1.5\n2024-05-12 19:00-04:00,-2\n2024-05-12 20:00-04:00,1234.25",
                "t,p\n2024-05-13 00:00-01:00,1.5\n2024-05-13 01:00-02:00,-2\n2024-05-13 02:00-03:00,1234.25",
                "Start date;End date;DE\nMay 13, 2024 12:00 AM;May 13, 2024 1:00 AM;1.5\n"
                        + "May 13, 2024 1:00 AM;May 13, 2024 2:00 AM;-2\nMay 13, 2024 2:00 AM;May 13, 2024 3:00 AM;1,234.25",
                "Datum;Anfang;Ende;Preis\n13.05.2024;00:00;00:59;1,5\n;01:00;01:59;-2\n;02:00;02:59;1234,25",
                "Interval ending,price\n5/13/2024 1:00,1.5\n5/13/2024 2:00,-2\n5/13/2024 3:00,\"1,234.25\"",
                ",time,price\n0,1715551200,1.5\n1,1715554800,-2\n2,1715558400,1.23425e3",
                "00:00,BZN|FI,1.5\n01:00,BZN|FI,-2\n02:00,BZN|FI,1234.25",
                "date,price\n45425,1.5\n45425.04167,-2\n45425.08333,1234.25",
                "Time,price\n45425,１．５\n45425.04167,2.0-\n45425.08333,1234.25",
                "00:00|1,5\n01:00|-2\n02:00|1234,25",
                "00:00,1.5\n01:00,-2\n02:00,1234.25",
                "{\"unix_seconds\":[1715551200,1715554800,1715558400],\"price\":[1.5,-2,1234.25],\"unit\":\"EUR / MWh\"}",
                "{\"series\":[[1715551200000,1.5],[1715554800000,-2],[1715558400000,1234.25],[1715562000000,null]]}",
                "{\"a\":[{\"at\":\"2024-05-13T00:00+02:00\",\"v\":1.5},{\"at\":\"2024-05-13T01:00+02:00\",\"v\":-2}],"
                        + "\"b\":[{\"at\":\"2024-05-13T02:00+02:00\",\"v\":1234.25}]}"
            })
    void everyLayoutGivesTheSameSlots(String text) throws InputException {
        assertThat(Prices.berlin(text, "2024-05-13T00:00", 60, 3)).isEqualTo("1.5 -2 1234.25");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5\n2\n-1.25",
                "Prices for 2024\nprice\n\n0,5\n2\n\n-1,25\n",
                "0,5\n2,0\n-1,25",
                "0,5;\n2;\n-1,25;",
                "slot,price\n1,0.5\n2,2\n3,-1.25",
                "0,0.5\n1,2\n2,-1.25",
                "[0.5, 2, -1.25]"
            })
    void aPlainListHasNoTimes(String text) throws InputException {
        SeriesColumn column = Prices.column(text);
        assertThat(column.isTimed()).isFalse();
        assertThat(column.values()).hasToString("[0.5, 2, -1.25]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1O.5~2~3                                            | :1:1: error: "1O.5" is neither a header nor a number
            N/A~2~3                                             | :1:1: error: "N/A" is neither
            price~about 0.1~2~3                                 | :2:1: error: "about 0.1" is neither
            price~1~""~3                                        | :3:1: error: This row has no value
            1~x~3                                               | :2:1: error: "x" is not a number
            1~-~3                                               | :2:1: error: This row has no value
            1,50~2,60~3,70                                      | or a row number and a value
            price~1,200~1,300                                   | decimals or for thousands
            slot;price~1;980~2;1.250                            | decimals or for thousands
            slot,price~1,5~3,6                                  | :3:1: error: Row number 2 should come here
            time,price~13 mai 2024 0h,5~13 mai 2024 1h,6        | is not a date or time that can be read
            time,price~2024-05-13 00:00,1,5~2024-05-13 01:00,2  | :2:1: error: This row has more cells
            time,price~05/06/2024 00:00,1~05/06/2024 01:00,2    | the day or the month may come first
            time,price~2024-02-30 00:00,1~2024-02-30 01:00,2    | not in the calendar
            time,price~"2024-05-13 00:00,1                      | :2:1: error: A quotation mark is never closed
            {"data":[1,~2                                       | :2:1: error: The JSON is broken
            <html>                                              | a web page
            time,price                                          | no column of values
            time,a,b~00:00,1,2~01:00,3,4                        | The file has several series
            """)
    void whatIsDoubtfulIsRefused(String text, String message) {
        assertThatThrownBy(() -> use(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static void use(String text) throws InputException {
        SeriesColumn column = Prices.column(text);
        if (column.isTimed()) {
            Prices.berlin(text, "2024-05-13T00:00", 60, 2);
        } else {
            column.values();
        }
    }

    @Test
    void theNextDayShowsWhetherTheMonthComesFirst() throws InputException {
        assertThat(Prices.berlin(
                        "05/06/2024 23:00,1\n05/07/2024 00:00,2\n05/07/2024 01:00,3", "2024-05-06T23:00", 60, 2))
                .isEqualTo("1 2");
        assertThat(Prices.berlin(
                        "05/06/2024 23:00,1\n06/06/2024 00:00,2\n06/06/2024 01:00,3", "2024-06-05T23:00", 60, 2))
                .isEqualTo("1 2");
    }

    @Test
    void aLongTableHasOneColumnForEachArea() throws InputException {
        SeriesTable file = SeriesTable.parse("""
                HourUTC;HourDK;PriceArea;SpotPriceEUR
                2024-05-12 22:00;2024-05-13 00:00;DK1;1,5
                2024-05-12 22:00;2024-05-13 00:00;DK2;7,5
                2024-05-12 23:00;2024-05-13 01:00;DK1;2,5
                2024-05-12 23:00;2024-05-13 01:00;DK2;8,5
                """, "dk.csv");
        assertThat(file.columns()).containsExactly("DK1", "DK2");
        Series series = Prices.means(
                file.column(Optional.of("dk2")),
                Prices.clock("2024-05-13T00:00", "Europe/Copenhagen", 60),
                2,
                TableOptions.NONE);
        assertThat(Prices.show(series, 2)).isEqualTo("7.5 8.5");
        assertThatThrownBy(() -> file.column(Optional.of("DK3")))
                .hasMessageContaining("'column \"DK1\"' or 'column \"DK2\"'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date (GMT+2),DE,FR~,Price (EUR/MWh),Price (EUR/MWh)~2024-05-13 00:00,1,7~2024-05-13 01:00,2,8                  | FR: 2 values from 2024-05-13 00:00 to 2024-05-13 02:00 (UTC+02:00), every 60 min; EUR per MWh
            Country,Datetime (Local),Datetime (UTC),Price (EUR/MWhe)~X,2024-05-13 02:00,2024-05-13 00:00,1~X,2024-05-13 03:00,2024-05-13 01:00,2 | Price (EUR/MWhe): 2 values from 2024-05-13 00:00 to 2024-05-13 02:00 (UTC), every 60 min; EUR per MWh
            Delivery Start (CET);Delivery End (CET);SE3 (SEK)~13.05.2024 00:00:00;13.05.2024 00:15:00;1,5                  | SE3 (SEK): 1 value from 2024-05-13 00:00 to 2024-05-13 00:15 (CET), every 15 min; SEK
            REGION,SETTLEMENTDATE,RRP~X,2024/05/13 00:05:00,1~X,2024/05/13 00:10:00,2                                      | RRP: 2 values from 2024-05-13 00:00 to 2024-05-13 00:10, every 5 min (no time zone stated); no unit stated
            ,0~2024-05-13 00:00:00+02:00,1~2024-05-13 01:00:00+02:00,2                                                     | 0: 2 values from 2024-05-13 00:00 to 2024-05-13 02:00 (UTC+02:00), every 60 min; no unit stated
            [{"SEK_per_kWh":1,"time_start":"2024-05-13T00:00Z","time_end":"2024-05-13T00:30Z"}]                            | SEK_per_kWh: 1 value from 2024-05-13 00:00 to 2024-05-13 00:30 (UTC), every 30 min; SEK per kWh
            """)
    void theSummaryTellsWhatWasRead(String text, String summary) throws InputException {
        SeriesTable file = SeriesTable.parse(text.replace('~', '\n'), "prices");
        assertThat(file.column(Optional.of(Integer.toString(file.columns().size())))
                        .summary(TableOptions.NONE)
                        .line())
                .isEqualTo(summary);
    }

    @Test
    void aHugeTableIsRefusedBeforeItIsParsed() {
        assertThatThrownBy(() -> Prices.column("1\n".repeat(600_000))).hasMessageContaining("more than 500000 lines");
    }
}

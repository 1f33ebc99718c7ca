package org.psplib.energy.tables.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.TableOptions;

/** On the autumn days here the n-th hour of the day has the value n, however the file spells the repeated one. */
class ClockChangeTest {
    private static String day(String header, String row, String hours) {
        List<String> labels = new ArrayList<>(List.of(hours.split(",", -1)));
        String last = labels.get(labels.size() - 1);
        Matcher number = Pattern.compile("\\d+").matcher(last);
        while (labels.size() < 25) {
            last = number.reset(last)
                    .replaceAll(found -> found.start() > 0 && found.group().equals("00")
                            ? "00"
                            : Integer.toString(Integer.parseInt(found.group()) + 1));
            labels.add(last);
        }
        return IntStream.range(0, 25)
                .mapToObj(i -> row.formatted(labels.get(i)) + ";" + (i + 1))
                .collect(Collectors.joining("\n", header + ";price\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time                    | 2024-10-27 %s   | 0:00,1:00,2:00,2:00,3:00
            time                    | 2024-10-27 %s   | 0:00,1:00,2A:00,2B:00,3:00
            time                    | 27.10.2024 %s   | 0:00,1:00,2:00 A,2:00 B,3:00
            time                    | 2024-10-27 %s   | 0:00,1:00,2:00,2:00*,3:00
            time                    | 2024-10-27 %s   | 0:00,1:00,2:00 CEST,2:00 CET,3:00
            hour ending             | 2024-10-27 %s   | 1:00,2:00,3:00,3:00,4:00
            hour ending             | 2024-10-27 %s   | 1:00,2:00,3:00,3:00 DST,4:00
            interval end            | 2024-10-27 %s   | 1:00,2:00,2:00,3:00,4:00
            date;hour               | 2024-10-27;%s   | 1,2,3,4
            date;hour               | 2024-10-27;%s   | 1,2,3,3,4
            date;hour               | 2024-10-27;%s   | 0,1,2,2,3
            date;hour               | 2024-10-27;%s   | 1,2,3A,3B,4
            date;hour               | 2024-10-27;%s   | 01,02,03,03X,04
            date;hour               | 2024-10-27;%s   | 1,2,3,25,4
            date;opr hr             | 2024-10-27;%s   | 1,2,3,3*,4
            date;hour               | 2024-10-27;%s   | H1,H2,H3,H4
            date;hours              | 2024-10-27;%s   | 0-1,1-2,2-3,3-4
            date;hours              | 2024-10-27;%s   | 0-1,1-2,2-3,2-3,3-4
            date;hours              | 2024-10-27;%s   | 0:00-1:00,1:00-2a:00,2a:00-2b:00,2b:00-3:00,3:00-4:00
            year;month;day;hour     | 2024;10;27;%s   | 1,2,3,4
            """)
    void theRepeatedHourIsPlaced(String header, String row, String hours) throws InputException {
        String text = day(header, row, hours);
        String expected =
                IntStream.rangeClosed(1, 25).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        assertThat(Prices.berlin(text, "2024-10-27T00:00", 60, 25)).isEqualTo(expected);
        assertThat(Prices.warnings(text, "2024-10-27T00:00", 25)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"repeated hour flag, N, Y, N", "is_dst, true, false, false", "time zone, CEST, CET, CET"})
    void aColumnOutweighsTheOrderOfRows(String header, String summer, String repeated, String winter)
            throws InputException {
        String text = "time," + header + ",price\n2024-10-27 01:00," + summer + ",1\n2024-10-27 02:00," + repeated
                + ",3\n2024-10-27 02:00," + summer + ",2\n2024-10-27 03:00," + winter + ",4";
        assertThat(Prices.berlin(text, "2024-10-27T01:00", 60, 4)).isEqualTo("1 2 3 4");
    }

    @Test
    void daysMayRunBackwardsWhileTheirHoursRunForwards() throws InputException {
        String text = "time;price\n2024-10-28 00:00;9\n"
                + day("", "2024-10-27 %s", "0:00,1:00,2:00,2:00,3:00").substring(7);
        assertThat(Prices.berlin(text, "2024-10-27T01:00", 60, 4)).isEqualTo("2 3 4 5");
    }

    @Test
    void hourAndQuarterStandInTwoColumnsBesideAFlagAndANode() throws InputException {
        StringBuilder text = new StringBuilder("Date,Hour,Quarter,Repeated Hour Flag,Node,Price\n");
        for (int row = 0; row < 200; row++) {
            int hour = row / 8;
            text.append("2024-10-27,%d,%d,%s,%s,%d\n"
                    .formatted(
                            hour < 3 ? hour + 1 : hour,
                            row / 2 % 4 + 1,
                            hour == 3 ? "Y" : "N",
                            row % 2 == 0 ? "a" : "b",
                            row / 2));
        }
        SeriesTable table = SeriesTable.parse(text.toString(), "prices.csv");
        assertThat(table.columns()).containsExactly("a", "b");
        assertThat(Prices.slots(table.column(Optional.of("b")), "2024-10-27T01:45", "Europe/Berlin", 15, 10))
                .isEqualTo("7 8 9 10 11 12 13 14 15 16");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1:00,2:00,4:00,5:00", "1:00,3:00,4:00,5:00"})
    void endsSkipAnHourInSpring(String ends) throws InputException {
        String[] times = ends.split(",", -1);
        String text = IntStream.range(0, 4)
                .mapToObj(i -> "2024-03-31 " + times[i] + "," + i)
                .collect(Collectors.joining("\n", "hour ending,price\n", ""));
        assertThat(Prices.berlin(text, "2024-03-31T00:00", 60, 4)).isEqualTo("0 1 2 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-05-14 01:00,9              | give different values for the same time
            2024-05-14 25:61,9              | is not a date or time
            2024-05-32 00:00,9              | not in the calendar
            2024-05-14 02:00,9,5            | more cells than the table has columns
            2024-03-31 02:00,9              | skip 2024-03-31 02:00
            """)
    void aFaultOutsideTheHorizonIsAWarning(String row, String cause) throws InputException {
        String text =
                "time,price\n2024-05-13 00:00,1\n2024-05-13 01:00,2\n2024-05-14 00:00,3\n2024-05-14 01:00,4\n" + row;
        assertThat(Prices.berlin(text, "2024-05-13T00:00", 60, 2)).isEqualTo("1 2");
        assertThat(Prices.warnings(text, "2024-05-13T00:00", 2))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void aRowWithoutATimeIsNeverBridged() throws InputException {
        SeriesColumn column = Prices.column("time,price\n2024-05-13 00:00,1\n2024-05-13 0?:00,2\n2024-05-13 02:00,3");
        TableOptions utc = TableOptions.NONE.withZone(ZoneOffset.UTC);
        assertThatThrownBy(() ->
                        Prices.means(column, Prices.clock("2024-05-13T00:00", "UTC", 60), 2, utc.heldUntilNextRow()))
                .hasMessageContaining(":3:1: error: \"2024-05-13 0?:00\" is not a date or time");
        assertThatThrownBy(() -> Prices.means(column, Prices.clock("2024-05-13T00:00", "UTC", 60), 2, utc))
                .hasMessageContaining(":3:1: error: \"2024-05-13 0?:00\" is not a date or time");
    }
}

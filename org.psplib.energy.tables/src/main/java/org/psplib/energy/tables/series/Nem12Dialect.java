package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;

/** Australian meter data. A 200 record names a channel, each 300 record holds a day of it, and 400 records grade its parts. */
final class Nem12Dialect {
    /** The market keeps eastern standard time all year. */
    private static final String ZONE = "UTC+10";

    private static final int METER = 1;
    private static final int CHANNEL = 4;
    private static final int UNIT = 7;
    private static final int MINUTES = 8;
    private static final int FIRST_VALUE = 2;
    private static final int FEWEST_VALUES = 24;
    private static final int MOST_TITLE_ROWS = 10;
    private static final String NO_DATA = "N";

    private Nem12Dialect() {}

    static boolean recognises(List<Row> rows) {
        return IntStream.range(1, Math.min(rows.size(), MOST_TITLE_ROWS))
                .anyMatch(i -> rows.get(i - 1).cell(0).equals("200")
                        && rows.get(i).cell(0).equals("300")
                        && rows.get(i).cell(1).matches("\\d{8}")
                        && rows.get(i).width() > FEWEST_VALUES);
    }

    static Table read(Table all) throws InputException {
        List<Row> rows = new ArrayList<>();
        Row channel = new Row(0, List.of());
        for (int i = 0; i < all.rows().size(); i++) {
            Row record = all.rows().get(i);
            if (record.cell(0).equals("200")) {
                channel = record;
            } else if (record.cell(0).equals("300")) {
                List<Row> grades = all.rows().subList(i + 1, all.rows().size()).stream()
                        .takeWhile(next -> next.cell(0).equals("400"))
                        .toList();
                rows.addAll(day(all.source(), channel, record, grades));
            }
            if (rows.size() > TableSource.MOST_ROWS) {
                throw all.source().tooLarge(TableSource.MOST_ROWS, "values");
            }
        }
        List<String> header = List.of("date", "start", "end", "value", "unit", SeriesGroups.APART, "NMI");
        return Table.of(all.source(), ZONE, header, rows, all.separator());
    }

    private static List<Row> day(TableSource source, Row channel, Row day, List<Row> grades) throws InputException {
        if (!channel.cell(MINUTES).matches("0?[15]|10|15|30|60")) {
            throw source.error(
                    day,
                    TableCodes.LAYOUT,
                    "No 200 record above gives this day's intervals a length in minutes. Download the file again.");
        }
        int seconds = 60 * Integer.parseInt(channel.cell(MINUTES));
        int count = TimeCell.DAY / seconds;
        String quality = day.cell(FIRST_VALUE + count);
        if (!quality.matches("[A-Z]\\d*") || day.cell(FIRST_VALUE + count - 1).matches("[A-Z]\\d*")) {
            throw source.error(
                    day,
                    TableCodes.LAYOUT,
                    "This day should have " + count + " values and then their quality. Download the file again.");
        }
        String date = day.cell(1).replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
        return IntStream.range(0, count)
                .mapToObj(i -> new Row(
                        day.number(),
                        List.of(
                                date,
                                TimeCell.clockText(i * seconds),
                                TimeCell.clockText((i + 1) * seconds),
                                // The format writes 0 where the meter gave nothing.
                                quality.equals(NO_DATA) || hasNoData(grades, i + 1) ? "" : day.cell(FIRST_VALUE + i),
                                channel.cell(UNIT),
                                channel.cell(CHANNEL),
                                "NMI " + channel.cell(METER))))
                .toList();
    }

    private static boolean hasNoData(List<Row> grades, int interval) {
        return grades.stream()
                .anyMatch(grade -> grade.cell(3).equals(NO_DATA)
                        && PeriodColumns.number(grade.cell(1)).orElse(0) <= interval
                        && interval <= PeriodColumns.number(grade.cell(2)).orElse(Integer.MAX_VALUE));
    }
}

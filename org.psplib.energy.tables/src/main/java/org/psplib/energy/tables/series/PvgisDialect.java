package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;

/**
 * The hourly series of PVGIS, as CSV or JSON. A time such as {@code 20200615:0710} is in UTC, and its minute is that of
 * the satellite's picture, which stands for the whole hour. The power P is in W.
 */
final class PvgisDialect {
    static final String TITLE = "PVGIS";

    private static final Pattern TIME = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d):(\\d\\d)\\d\\d");
    private static final int MOST_TITLE_ROWS = 50;

    private PvgisDialect() {}

    /** Empty for any other table. */
    static Optional<Table> read(Table table) {
        List<Row> all =
                Stream.concat(table.preamble().stream(), table.rows().stream()).toList();
        return IntStream.range(1, Math.min(all.size(), MOST_TITLE_ROWS))
                .filter(i -> all.get(i - 1).cell(0).matches("time(\\(UTC\\))?")
                        && TIME.matcher(all.get(i).cell(0)).matches())
                .mapToObj(i -> below(all.get(i - 1), all.subList(i, all.size()), table))
                .findFirst();
    }

    /** Its series end some years ago, so a plan can only take one of those for its own. */
    static TableProblem standsInFor(TableSource source, int year) {
        return source.warning(
                TableCodes.TIME,
                "The file ends before the project's year, so the same days of " + year
                        + " are read. They had that year's weather; for the days ahead, use a forecast.",
                List.of());
    }

    private static Table below(Row header, List<Row> rows, Table table) {
        Row units = new Row(
                0,
                header.cells().stream()
                        .map(name -> name.equals("P") ? "(W)" : "")
                        .toList());
        return new Table(
                table.source(),
                List.of(new Row(0, List.of(TITLE)), header, units),
                rows.stream()
                        .filter(row -> row.cell(0).matches("\\d.*"))
                        .map(PvgisDialect::onTheHour)
                        .toList(),
                table.separator());
    }

    private static Row onTheHour(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(0, TIME.matcher(row.cell(0)).replaceFirst("$1-$2-$3T$4:00Z"));
        return new Row(row.number(), cells);
    }
}

package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;

/** The Iberian market's files. They name their format, and the format fixes Spanish time and, without a header, the unit. */
final class OmieDialect {
    private static final String ZONE = "Europe/Madrid";

    private OmieDialect() {}

    static boolean recognises(List<Row> rows) {
        return rows.stream().limit(5).anyMatch(row -> isMarginalFile(row) || isReport(row));
    }

    static Table read(TableSource source, List<Row> rows, char separator) throws InputException {
        Optional<Row> report =
                rows.stream().limit(5).filter(OmieDialect::isReport).findFirst();
        if (report.isPresent()) {
            return report(source, report.get(), rows, separator);
        }
        List<Row> data =
                rows.stream().filter(row -> row.cell(0).matches("\\d+")).toList();
        List<String> header = List.of("year", "month", "day", "period", "Portugal", "Spain");
        return Table.of(source, "EUR/MWh " + ZONE, header, data, separator);
    }

    private static boolean isMarginalFile(Row row) {
        return row.cell(0).matches("(?i)MARGINALPDBC(PT)?");
    }

    private static boolean isReport(Row row) {
        return row.cell(0).matches("(?i)OM(EL|IE) - Mercado de electricidad");
    }

    /** The daily report has the periods across and one row for each quantity. */
    private static Table report(TableSource source, Row title, List<Row> rows, char separator) throws InputException {
        List<Row> prices =
                rows.stream().filter(row -> row.cell(0).matches("(?i)precio.*")).toList();
        if (prices.isEmpty() || ColumnKind.of(title.cell(3)) != ColumnKind.DATE) {
            throw source.error(
                    title, TableCodes.LAYOUT, "This OMIE report has no date or no prices. Use the marginalpdbc file.");
        }
        List<String> header = new ArrayList<>(List.of("date dd/mm/yyyy", "period"));
        prices.forEach(row -> header.add(row.cell(0)));
        List<Row> data = new ArrayList<>();
        for (int period = 1; period < prices.get(0).width(); period++) {
            List<String> cells = new ArrayList<>(List.of(title.cell(3), Integer.toString(period)));
            for (Row row : prices) {
                cells.add(row.cell(period));
            }
            data.add(new Row(prices.get(0).number(), cells));
        }
        return Table.of(source, "EUR " + ZONE, header, data, separator);
    }
}

package org.psplib.energy.tables.series;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;

/**
 * The XML of ENTSO-E's API (IEC 62325). Its points have no times, only positions within a period. With the curve type
 * A03, a point is left out where the value stays the same.
 */
final class MarketDocument {
    private static final String OMITS_REPEATS = "A03";
    private static final String DAY_AHEAD = "A01";
    private static final Map<String, String> CONTRACTS = Map.of(DAY_AHEAD, "day-ahead", "A07", "intraday");
    private static final Pattern LABEL = Pattern.compile(
            "(?i).*(domain\\.mRID|psrType|businessType|agreement\\.type|direction|\\.position|resource\\.name)");
    private static final Map<String, String> POWER_UNITS = Map.of("MAW", "MW", "KWT", "kW", "MWH", "MWh", "KWH", "kWh");

    private final TableSource source;
    private final List<Map<String, String>> records = new ArrayList<>();

    private MarketDocument(TableSource source) {
        this.source = source;
    }

    /** Whether the table is from such a document, and has the prices of more than one auction. */
    static boolean hasSeveralAuctions(Table table) {
        List<String> header = table.preamble().get(table.preamble().size() - 1).cells();
        int auction = header.indexOf(SeriesGroups.APART);
        return header.contains("resolution")
                && table.rows().stream()
                                .map(row -> row.cell(auction))
                                .distinct()
                                .count()
                        > 1;
    }

    static Table table(TableSource source, JsonObject root) throws InputException {
        MarketDocument document = new MarketDocument(source);
        for (JsonObject series : XmlDialect.children(root, "TimeSeries")) {
            JsonObject head = new JsonObject();
            series.asMap().forEach((name, value) -> head.add(name, name.equals("Period") ? new JsonObject() : value));
            for (JsonObject period : XmlDialect.children(series, "Period")) {
                document.add(RecordLists.flat(head), period);
            }
        }
        if (document.records.isEmpty()) {
            String reason = RecordLists.flat(root).getOrDefault("Reason.text", "");
            throw source.error(
                    TableCodes.LAYOUT,
                    "The answer holds no values" + (reason.isEmpty() ? "" : ": " + TableSource.quote(reason))
                            + ". Download a period that has some.");
        }
        List<String> header = document.records.stream()
                .flatMap(record -> record.keySet().stream())
                .distinct()
                .toList();
        if (header.size() > TableSource.MOST_COLUMNS) {
            throw source.tooLarge(TableSource.MOST_COLUMNS, "fields");
        }
        List<Row> rows = new ArrayList<>();
        for (Map<String, String> record : document.records) {
            rows.add(new Row(
                    rows.size() + 1,
                    header.stream().map(key -> record.getOrDefault(key, "")).toList()));
        }
        return Table.of(source, "", header, rows, Table.NO_SEPARATOR);
    }

    private void add(Map<String, String> series, JsonObject period) throws InputException {
        Map<String, String> bounds = XmlDialect.children(period, "timeInterval").stream()
                .findFirst()
                .map(RecordLists::flat)
                .orElse(Map.of());
        String resolution = period.get("resolution") instanceof JsonPrimitive text ? text.getAsString() : "";
        try {
            Instant start =
                    ZonedDateTime.parse(bounds.getOrDefault("start", "")).toInstant();
            Instant end = ZonedDateTime.parse(bounds.getOrDefault("end", "")).toInstant();
            List<Instant> times = resolution.contains("T")
                    ? evenly(start, end, Duration.parse(resolution))
                    : byCalendar(start, end, Period.parse(resolution));
            int count = times.size() - 1;
            NavigableMap<Long, Map<String, String>> points = new TreeMap<>();
            for (JsonObject point : XmlDialect.children(period, "Point")) {
                Map<String, String> fields = RecordLists.flat(point);
                long position = Long.parseLong(Objects.requireNonNullElse(fields.remove("position"), ""));
                if (position < 1 || position > count || points.put(position, fields) != null) {
                    throw brokenPeriod(bounds);
                }
            }
            for (int position = 1; position <= count && !points.isEmpty(); position++) {
                Map.Entry<Long, Map<String, String>> point = points.floorEntry((long) position);
                if (point != null && (point.getKey() == position || OMITS_REPEATS.equals(series.get("curveType")))) {
                    add(series, times.get(position - 1), times.get(position), resolution, point.getValue());
                }
                if (records.size() > TableSource.MOST_ROWS) {
                    throw source.tooLarge(TableSource.MOST_ROWS, "values");
                }
            }
        } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
            throw brokenPeriod(bounds);
        }
    }

    /** The start of each step, and the end of the last. */
    private List<Instant> evenly(Instant start, Instant end, Duration step) throws InputException {
        long count = Duration.between(start, end).dividedBy(step);
        if (count > TableSource.MOST_ROWS) {
            throw source.tooLarge(TableSource.MOST_ROWS, "values");
        }
        return LongStream.rangeClosed(0, count)
                .mapToObj(i -> start.plus(step.multipliedBy(i)))
                .toList();
    }

    /** Days and months follow the market's clocks. Its zone is one in which they fill the period, best from midnight. */
    private List<Instant> byCalendar(Instant start, Instant end, Period step) throws InputException {
        if (step.isZero() || step.isNegative()) {
            throw new DateTimeException("A resolution must be positive.");
        }
        List<ZonedDateTime> starts = Stream.of("UTC", "CET", "EET", "WET")
                .map(zone -> start.atZone(ZoneId.of(zone)))
                .sorted(Comparator.comparing(local -> !local.toLocalTime().equals(LocalTime.MIDNIGHT)))
                .toList();
        for (ZonedDateTime local : starts) {
            List<Instant> times = IntStream.rangeClosed(0, TableSource.MOST_ROWS)
                    .mapToObj(i -> local.plus(step.multipliedBy(i)).toInstant())
                    .takeWhile(time -> !time.isAfter(end))
                    .toList();
            if (times.contains(end)) {
                return times;
            }
        }
        return evenly(start, end, Duration.parse(step.toString()));
    }

    /** The first day-ahead auction is the coupled one, which a document numbers only where there is a second. */
    private static String auctionOf(Map<String, String> series) {
        String contract = series.getOrDefault("contract_MarketAgreement.type", DAY_AHEAD);
        String sequence = series.getOrDefault("classificationSequence_AttributeInstanceComponent.position", "");
        boolean plain = sequence.isEmpty() || (sequence.equals("1") && contract.equals(DAY_AHEAD));
        return CONTRACTS.getOrDefault(contract, "other contract " + contract) + (plain ? "" : " sequence " + sequence);
    }

    private InputException brokenPeriod(Map<String, String> bounds) {
        return source.error(
                TableCodes.TIME,
                "The period from " + TableSource.quote(bounds.getOrDefault("start", ""))
                        + " has times, a resolution or positions that do not fit together. Download the file again.");
    }

    private void add(
            Map<String, String> series, Instant from, Instant to, String resolution, Map<String, String> point) {
        Map<String, String> record = new LinkedHashMap<>();
        record.put("start", from.toString());
        record.put("end", to.toString());
        String quantity = POWER_UNITS.getOrDefault(series.getOrDefault("quantity_Measure_Unit.name", ""), "");
        point.forEach((name, value) -> record.put(
                name.equals("quantity") && !quantity.isEmpty()
                        ? "quantity (" + quantity + ")"
                        : name.replace(".amount", ""),
                value));
        if (series.containsKey("currency_Unit.name")) {
            record.put(
                    "unit",
                    series.get("currency_Unit.name") + "/" + series.getOrDefault("price_Measure_Unit.name", "MWh"));
            record.put(SeriesGroups.APART, auctionOf(series));
        }
        record.put(
                "resolution",
                resolution.matches("P\\d+D|.*T.*") ? Duration.parse(resolution).toMinutes() + " min" : resolution);
        series.forEach((name, value) -> {
            if (LABEL.matcher(name).matches()) {
                record.put(name, name.endsWith(".position") ? "sequence " + value : value);
            }
        });
        records.add(record);
    }
}

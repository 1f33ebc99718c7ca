package org.psplib.energy.tables.series;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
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
    private static final Pattern LABEL = Pattern.compile(
            "(?i).*(domain\\.mRID|psrType|businessType|agreement\\.type|direction|\\.position|resource\\.name)");
    private static final Map<String, String> POWER_UNITS = Map.of("MAW", "MW", "KWT", "kW", "MWH", "MWh", "KWH", "kWh");

    private final TableSource source;
    private final List<Map<String, String>> records = new ArrayList<>();

    private MarketDocument(TableSource source) {
        this.source = source;
    }

    static Table table(TableSource source, JsonObject root) throws InputException {
        MarketDocument document = new MarketDocument(source);
        for (JsonObject series : children(root, "TimeSeries")) {
            JsonObject head = new JsonObject();
            series.asMap().forEach((name, value) -> head.add(name, name.equals("Period") ? new JsonObject() : value));
            for (JsonObject period : children(series, "Period")) {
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

    private static List<JsonObject> children(JsonObject parent, String name) {
        JsonElement found = parent.get(name);
        return (found instanceof JsonArray list ? list.asList().stream() : Stream.ofNullable(found))
                .filter(JsonElement::isJsonObject)
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private void add(Map<String, String> series, JsonObject period) throws InputException {
        Map<String, String> bounds = children(period, "timeInterval").stream()
                .findFirst()
                .map(RecordLists::flat)
                .orElse(Map.of());
        String resolution = period.get("resolution") instanceof JsonPrimitive text ? text.getAsString() : "";
        try {
            Instant start =
                    ZonedDateTime.parse(bounds.getOrDefault("start", "")).toInstant();
            Instant end = ZonedDateTime.parse(bounds.getOrDefault("end", "")).toInstant();
            Duration step = Duration.parse(resolution);
            long count = Duration.between(start, end).dividedBy(step);
            NavigableMap<Long, Map<String, String>> points = new TreeMap<>();
            for (JsonObject point : children(period, "Point")) {
                Map<String, String> fields = RecordLists.flat(point);
                long position = Long.parseLong(Objects.requireNonNullElse(fields.remove("position"), ""));
                if (position < 1 || position > count || points.put(position, fields) != null) {
                    throw brokenPeriod(bounds);
                }
            }
            for (long position = 1; position <= count && !points.isEmpty(); position++) {
                Map.Entry<Long, Map<String, String>> point = points.floorEntry(position);
                if (point != null && (point.getKey() == position || OMITS_REPEATS.equals(series.get("curveType")))) {
                    add(series, start.plus(step.multipliedBy(position - 1)), step, point.getValue());
                }
                if (Math.max(count, records.size()) > TableSource.MOST_ROWS) {
                    throw source.tooLarge(TableSource.MOST_ROWS, "values");
                }
            }
        } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
            throw brokenPeriod(bounds);
        }
    }

    private InputException brokenPeriod(Map<String, String> bounds) {
        return source.error(
                TableCodes.TIME,
                "The period from " + TableSource.quote(bounds.getOrDefault("start", ""))
                        + " has times, a resolution or positions that do not fit together. Download the file again.");
    }

    private void add(Map<String, String> series, Instant from, Duration step, Map<String, String> point) {
        Map<String, String> record = new LinkedHashMap<>();
        record.put("start", from.toString());
        record.put("end", from.plus(step).toString());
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
        }
        record.put("resolution", step.toMinutes() + " min");
        series.forEach((name, value) -> {
            if (LABEL.matcher(name).matches()) {
                record.put(name, name.endsWith(".position") ? "sequence " + value : value);
            }
        });
        records.add(record);
    }
}

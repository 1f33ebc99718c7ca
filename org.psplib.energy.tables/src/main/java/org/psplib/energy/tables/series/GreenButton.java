package org.psplib.energy.tables.series;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;

/** North American meter data (NAESB ESPI): an Atom feed whose blocks of readings link to the type that gives their unit. */
final class GreenButton {
    private static final Map<String, String> UNITS = Map.of("72", "Wh", "38", "W");
    private static final Map<String, String> DIRECTIONS = Map.of("1", "delivered", "4", "net", "19", "received");
    private static final int LARGEST_POWER = 12;

    private final TableSource source;
    private final List<JsonObject> entries;
    private final List<JsonObject> types;
    private final List<JsonObject> meters;
    private final List<Row> rows = new ArrayList<>();

    private GreenButton(TableSource source, JsonObject feed) {
        this.source = source;
        entries = XmlDialect.children(feed, "entry");
        types = holding("ReadingType");
        meters = holding("MeterReading");
    }

    static boolean recognises(JsonObject feed) {
        return XmlDialect.children(feed, "entry").stream()
                .anyMatch(entry -> !content(entry, "IntervalBlock").isEmpty());
    }

    static Table table(TableSource source, JsonObject feed) throws InputException {
        GreenButton file = new GreenButton(source, feed);
        for (JsonObject entry : file.holding("IntervalBlock")) {
            file.add(entry);
        }
        if (file.rows.isEmpty()) {
            throw source.error(
                    TableCodes.UNIT,
                    "The Green Button file holds no readings in Wh or W. Download those of an electricity meter.");
        }
        List<String> header = List.of("start", "end", "value", "unit", SeriesGroups.APART, "meter");
        return Table.of(source, "", header, file.rows, Table.NO_SEPARATOR);
    }

    private List<JsonObject> holding(String kind) {
        return entries.stream()
                .filter(entry -> XmlDialect.children(entry, "content").stream().anyMatch(inner -> inner.has(kind)))
                .toList();
    }

    private static List<JsonObject> content(JsonObject entry, String kind) {
        return XmlDialect.children(entry, "content").stream()
                .flatMap(content -> XmlDialect.children(content, kind).stream())
                .toList();
    }

    private static List<String> links(JsonObject entry, String... relations) {
        return XmlDialect.children(entry, "link").stream()
                .map(RecordLists::flat)
                .filter(link -> List.of(relations).contains(link.getOrDefault("rel", "")))
                .map(link -> link.getOrDefault("href", ""))
                .toList();
    }

    private void add(JsonObject entry) throws InputException {
        List<String> own = links(entry, "up", "self");
        Optional<JsonObject> meter = meters.stream()
                .filter(reading -> links(reading, "related", "self").stream()
                        .anyMatch(above -> own.stream().anyMatch(link -> (link + "/").startsWith(above + "/"))))
                .findFirst();
        Map<String, String> type = typeOf(meter);
        String unit = UNITS.get(type.getOrDefault("uom", ""));
        if (unit == null) {
            return;
        }
        String direction = DIRECTIONS.getOrDefault(type.getOrDefault("flowDirection", "1"), "other");
        String label = "meter " + (meter.map(meters::indexOf).orElse(0) + 1);
        for (JsonObject block : content(entry, "IntervalBlock")) {
            for (JsonObject reading : XmlDialect.children(block, "IntervalReading")) {
                List<String> cells = new ArrayList<>(timesAndValue(RecordLists.flat(reading), type));
                cells.addAll(List.of(unit, direction, label));
                rows.add(new Row(rows.size() + 1, cells));
            }
        }
    }

    private Map<String, String> typeOf(Optional<JsonObject> meter) throws InputException {
        List<String> related = meter.map(reading -> links(reading, "related")).orElse(List.of());
        return types.stream()
                .filter(type -> types.size() == 1 || !Collections.disjoint(related, links(type, "self")))
                .flatMap(type -> content(type, "ReadingType").stream())
                .findFirst()
                .map(RecordLists::flat)
                .orElseThrow(() -> source.error(
                        TableCodes.UNIT,
                        "A block of readings links to no ReadingType, which would give its unit. Download the whole"
                                + " Green Button file again."));
    }

    private List<String> timesAndValue(Map<String, String> reading, Map<String, String> type) throws InputException {
        try {
            Instant start = Instant.ofEpochSecond(Long.parseLong(reading.getOrDefault("timePeriod.start", "")));
            long seconds = Long.parseLong(
                    reading.getOrDefault("timePeriod.duration", type.getOrDefault("intervalLength", "")));
            int power = Integer.parseInt(type.getOrDefault("powerOfTenMultiplier", "0"));
            String value = reading.getOrDefault("value", "");
            if (power < -LARGEST_POWER || power > LARGEST_POWER || !value.matches("(-?\\d{1,30}(\\.\\d{1,30})?)?")) {
                throw broken();
            }
            return List.of(
                    start.toString(),
                    start.plusSeconds(seconds).toString(),
                    value.isEmpty()
                            ? ""
                            : new BigDecimal(value).scaleByPowerOfTen(power).toPlainString());
        } catch (NumberFormatException | DateTimeException | ArithmeticException e) {
            throw broken();
        }
    }

    private InputException broken() {
        return source.error(
                new Row(rows.size() + 1, List.of()),
                TableCodes.TIME,
                "This reading has no start, duration, multiplier or value that can be read. Download the file again.");
    }
}

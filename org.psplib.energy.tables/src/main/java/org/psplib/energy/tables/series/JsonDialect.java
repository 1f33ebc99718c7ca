package org.psplib.energy.tables.series;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;

/** JSON with a list of records, of pairs or of numbers anywhere inside it, or with parallel lists. */
final class JsonDialect {
    static final char SEPARATOR = '{';
    private static final int MOST_VALUES = 600_000;
    private static final Pattern DESCRIBES = Pattern.compile("(?i).*(units?|currency|time_?zone)|tz");
    private static final Pattern LINE = Pattern.compile("line (\\d{1,9})");

    private final TableSource source;
    private final Map<String, JsonArray> lists = new LinkedHashMap<>();
    private final Set<String> title = new LinkedHashSet<>();

    private JsonDialect(TableSource source) {
        this.source = source;
    }

    static Table read(TableSource source) throws InputException {
        source.requireAtMost(MOST_VALUES, ",[{", "values");
        JsonDialect dialect = new JsonDialect(source);
        dialect.collect("", parse(source));
        return dialect.table();
    }

    private static JsonElement parse(TableSource source) throws InputException {
        try (JsonReader reader = new JsonReader(new StringReader(source.text().replace('\u00A0', ' ')))) {
            reader.setStrictness(Strictness.STRICT);
            JsonElement root = JsonParser.parseReader(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException(reader.toString());
            }
            return root;
        } catch (IOException | JsonParseException e) {
            Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
            throw source.errorAt(
                    line.find() ? Integer.parseInt(line.group(1)) : 1,
                    TableCodes.LAYOUT,
                    "The JSON is broken or cut off here. Download the file again.");
        }
    }

    private void collect(String path, JsonElement element) {
        if (element instanceof JsonObject object) {
            object.asMap().forEach((key, value) -> {
                if (value.isJsonPrimitive() && DESCRIBES.matcher(key).matches()) {
                    title.add(value.getAsString());
                }
                collect(path.isEmpty() ? key : path + "." + key, value);
            });
        } else if (element instanceof JsonArray array && !array.isEmpty()) {
            if (holdsLongerList(array.get(0), array.size())) {
                for (int i = 0; i < array.size(); i++) {
                    collect(path + "." + (i + 1), array.get(i));
                }
            } else {
                lists.put(path, array);
            }
        }
    }

    private static boolean holdsLongerList(JsonElement element, int size) {
        return element instanceof JsonObject object
                && object.asMap().values().stream()
                        .anyMatch(value -> (value instanceof JsonArray list && list.size() > size)
                                || holdsLongerList(value, size));
    }

    private Table table() throws InputException {
        // Nord Pool's answer names the currency, and its prices are per MWh by definition.
        JsonArray main = lists.get("multiAreaEntries");
        if (main == null) {
            main = lists.values().stream()
                    .max(Comparator.comparingInt(JsonArray::size))
                    .orElseThrow(() -> source.error(
                            TableCodes.LAYOUT, "The JSON holds no list of prices. Download a period that has some."));
        } else {
            title.add("per MWh");
        }
        List<Map<String, String>> records = isNested(main.get(0)) ? records(main) : parallelLists(main.size());
        List<String> keys =
                records.stream().flatMap(r -> r.keySet().stream()).distinct().toList();
        if (keys.size() > TableSource.MOST_COLUMNS || (long) keys.size() * records.size() > 4L * MOST_VALUES) {
            throw source.tooLarge(TableSource.MOST_COLUMNS, "fields");
        }
        List<Row> rows = new ArrayList<>();
        for (Map<String, String> record : records) {
            rows.add(new Row(
                    rows.size() + 1,
                    keys.stream().map(key -> record.getOrDefault(key, "")).toList()));
        }
        return Table.of(source, String.join(" ; ", title), shortNames(keys), rows, SEPARATOR);
    }

    private static boolean isNested(JsonElement element) {
        return element.isJsonObject() || element.isJsonArray();
    }

    /** Lists of the same shape are all read: they are further days, or further series that the user must choose from. */
    private List<Map<String, String>> records(JsonArray main) {
        Set<String> shape = flat(main.get(0)).keySet();
        List<Map<String, String>> records = new ArrayList<>();
        lists.forEach((path, list) -> {
            if (flat(list.get(0)).keySet().equals(shape)) {
                for (JsonElement element : list) {
                    Map<String, String> record = flat(element);
                    record.put("(list)", "list " + path);
                    records.add(record);
                }
            }
        });
        return records;
    }

    private List<Map<String, String>> parallelLists(int size) {
        List<Map<String, String>> records = new ArrayList<>();
        IntStream.range(0, size).forEach(i -> records.add(new LinkedHashMap<>()));
        lists.forEach((path, list) -> {
            for (int i = 0; list.size() == size && i < size; i++) {
                flatten(path, list.get(i), records.get(i));
            }
        });
        return records;
    }

    private static Map<String, String> flat(JsonElement element) {
        Map<String, String> record = new LinkedHashMap<>();
        flatten("", element, record);
        return record;
    }

    private static void flatten(String path, JsonElement element, Map<String, String> record) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (element instanceof JsonObject object) {
            object.asMap().forEach((key, value) -> flatten(prefix + key, value, record));
        } else if (element instanceof JsonArray array) {
            for (int i = 0; i < array.size(); i++) {
                flatten(prefix + (i + 1), array.get(i), record);
            }
        } else {
            record.put(path, element.isJsonNull() ? "" : Cells.clean(element.getAsString()));
        }
    }

    /** The last part of each path, where that tells the fields apart. */
    private static List<String> shortNames(List<String> paths) {
        List<String> leaves = paths.stream()
                .map(path -> path.substring(path.lastIndexOf('.') + 1))
                .toList();
        return IntStream.range(0, paths.size())
                .mapToObj(i -> Collections.frequency(leaves, leaves.get(i)) == 1 ? leaves.get(i) : paths.get(i))
                .toList();
    }
}

package org.psplib.energy.tables.series;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;

/**
 * Finds the table in a tree of JSON or XML: lists of records, of pairs or of numbers, parallel lists, or maps from time
 * to value, at any depth.
 */
final class RecordLists {
    static final int MOST_VALUES = 600_000;
    /** The header of the column that gives the whole path of each record's list. */
    static final String LIST = "(list)";
    /** Begins the headers of the columns that give one step of that path each. */
    static final String STEP = "(step)";

    /** The header of the column that gives further names for a record's series, one a line. */
    static final String OTHER_NAMES = STEP + " names";

    private static final Pattern DESCRIBES =
            Pattern.compile("(?i).*(units?|unit_of_measurement|currency|time_?zone)|tz");

    /** The texts of the records around a list, such as a home's name, count for each of its entries. */
    private record Found(List<String> steps, JsonArray entries, Map<String, String> inherited) {
        String path() {
            return String.join(".", steps);
        }
    }

    private final TableSource source;
    private final List<Found> lists = new ArrayList<>();
    private final Set<String> title = new LinkedHashSet<>();

    private RecordLists(TableSource source) {
        this.source = source;
    }

    static Table table(TableSource source, JsonElement root) throws InputException {
        RecordLists tree = new RecordLists(source);
        tree.collect(List.of(), root, Map.of());
        return tree.table();
    }

    private void collect(List<String> steps, JsonElement element, Map<String, String> inherited) {
        if (element instanceof JsonObject object && mapsTimes(object)) {
            JsonArray entries = new JsonArray();
            object.asMap().forEach((time, value) -> {
                JsonObject entry = new JsonObject();
                entry.addProperty("time", time);
                entry.add("value", value);
                entries.add(entry);
            });
            lists.add(new Found(steps, entries, inherited));
        } else if (element instanceof JsonObject object) {
            object.asMap().forEach((key, value) -> {
                if (value.isJsonPrimitive() && DESCRIBES.matcher(key).matches()) {
                    title.add(value.getAsString());
                }
                collect(
                        with(steps, key),
                        value,
                        ColumnKind.of(key) == ColumnKind.DATE ? Map.of("(date)", key) : inherited);
            });
        } else if (element instanceof JsonArray array && !array.isEmpty()) {
            if (holdsLongerList(array.get(0), array.size())) {
                for (int i = 0; i < array.size(); i++) {
                    collect(with(steps, Integer.toString(i + 1)), array.get(i), withTexts(inherited, array.get(i)));
                }
            } else {
                lists.add(new Found(steps, array, inherited));
            }
        }
    }

    private static List<String> with(List<String> steps, String step) {
        return Stream.concat(steps.stream(), Stream.of(step)).toList();
    }

    private static Map<String, String> withTexts(Map<String, String> inherited, JsonElement parent) {
        Map<String, String> texts = new LinkedHashMap<>(inherited);
        if (parent instanceof JsonObject object) {
            object.asMap().forEach((key, value) -> {
                String text = value.isJsonPrimitive() ? Cells.clean(value.getAsString()) : "";
                if (Set.of(ColumnKind.TEXT, ColumnKind.DATE).contains(ColumnKind.of(text))) {
                    texts.put("(" + key + ")", text);
                }
            });
        }
        return texts;
    }

    private static boolean mapsTimes(JsonObject object) {
        return object.size() > 1
                && object.asMap().entrySet().stream()
                        .allMatch(entry -> TimeCell.parse(entry.getKey()).isPresent() && !holdsRows(entry.getValue()));
    }

    /** Under a date there may be that day's own list or map. */
    private static boolean holdsRows(JsonElement value) {
        return value.isJsonArray() || (value instanceof JsonObject inner && mapsTimes(inner));
    }

    private static boolean holdsLongerList(JsonElement element, int size) {
        return element instanceof JsonObject object
                && object.asMap().values().stream()
                        .anyMatch(value -> (value instanceof JsonArray list
                                        && (list.size() > size
                                                || (list.size() > 1 && hasTimes(list) && !hasTime(object))))
                                || (value instanceof JsonObject map && mapsTimes(map))
                                || holdsLongerList(value, size));
    }

    private static boolean hasTime(JsonObject record) {
        return record.asMap().values().stream()
                .anyMatch(value -> value.isJsonPrimitive() && ColumnKind.of(value.getAsString()) == ColumnKind.STAMP);
    }

    private static boolean hasTimes(JsonArray list) {
        return flat(list.get(0)).values().stream()
                .anyMatch(cell -> TimeCell.parse(cell).isPresent());
    }

    private Table table() throws InputException {
        Found main = mainList();
        List<Map<String, String>> records = isNested(main.entries().get(0))
                ? records(main)
                : parallelLists(main.entries().size());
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
        return Table.of(source, String.join(" ; ", title), shortNames(keys), rows, Table.NO_SEPARATOR);
    }

    /** The longest list, unless one of about its length has times. */
    private Found mainList() throws InputException {
        // Nord Pool's answer names the currency, and its prices are per MWh by definition.
        Optional<Found> nordPool = lists.stream()
                .filter(list -> list.path().equals("multiAreaEntries"))
                .findFirst();
        if (nordPool.isPresent()) {
            title.add("per MWh");
            return nordPool.get();
        }
        Comparator<Found> bySize =
                Comparator.comparingInt(list -> list.entries().size());
        Found longest = lists.stream()
                .max(bySize)
                .orElseThrow(() -> source.error(
                        TableCodes.LAYOUT,
                        "The " + source.format() + " holds no list of values. Download a period that has some."));
        return lists.stream()
                .filter(list -> hasTimes(list.entries())
                        && 2 * list.entries().size() >= longest.entries().size())
                .max(bySize)
                .orElse(longest);
    }

    private static boolean isNested(JsonElement element) {
        return element.isJsonObject() || element.isJsonArray();
    }

    /** Lists of the same shape are all read: they are further days, or further series that the user must choose from. */
    private List<Map<String, String>> records(Found main) {
        Set<String> shape = flat(main.entries().get(0)).keySet();
        List<Found> alike = lists.stream()
                .filter(list -> flat(list.entries().get(0)).keySet().equals(shape))
                .toList();
        List<Map<String, String>> records = new ArrayList<>();
        for (Found list : alike) {
            Map<String, String> labels = new LinkedHashMap<>(list.inherited());
            for (int i = 0; i < list.steps().size(); i++) {
                int at = i;
                String step = list.steps().get(i);
                if (alike.stream()
                        .anyMatch(other -> at >= other.steps().size()
                                || !other.steps().get(at).equals(step))) {
                    // A bare number or date would pass for a value or a time.
                    String before = i == 0 ? "list" : list.steps().get(i - 1);
                    labels.put(STEP + i, ColumnKind.of(step) == ColumnKind.TEXT ? step : before + " " + step);
                }
            }
            labels.put(
                    LIST,
                    "list " + (!list.steps().isEmpty() && list.steps().get(0).matches("\\d+") ? "." : "")
                            + list.path());
            if (lists.stream().anyMatch(other -> !isNested(other.entries().get(0)))) {
                labels.put(OTHER_NAMES, otherNames(list));
            }
            for (JsonElement element : list.entries()) {
                Map<String, String> record = flat(element);
                record.putAll(labels);
                records.add(record);
            }
        }
        return records;
    }

    /** A list of bare values that repeats a field of these records names them too, and so does that field's path. */
    private String otherNames(Found records) {
        List<String> names = new ArrayList<>();
        for (String field : flat(records.entries().get(0)).keySet()) {
            List<String> cells = cellsOf(records, field);
            lists.stream()
                    .filter(bare -> bare.entries().size() == cells.size()
                            && !bare.steps().isEmpty()
                            && cellsOf(bare, "").equals(cells))
                    .forEach(bare -> names.addAll(
                            List.of(bare.steps().get(bare.steps().size() - 1), records.path() + "." + field)));
        }
        return String.join("\n", names);
    }

    private static List<String> cellsOf(Found list, String field) {
        return list.entries().asList().stream()
                .map(entry -> flat(entry).getOrDefault(field, ""))
                .toList();
    }

    private List<Map<String, String>> parallelLists(int size) {
        List<Map<String, String>> records = new ArrayList<>();
        IntStream.range(0, size).forEach(i -> records.add(new LinkedHashMap<>()));
        for (Found list : lists) {
            for (int i = 0; list.entries().size() == size && i < size; i++) {
                flatten(list.path(), list.entries().get(i), records.get(i));
            }
        }
        return records;
    }

    /** The values inside an element, by their paths. */
    static Map<String, String> flat(JsonElement element) {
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

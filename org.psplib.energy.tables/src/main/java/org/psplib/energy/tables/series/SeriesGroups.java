package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;

/** Splits a long table, which gives each time once for each area, node or kind, by the cells that tell those apart. */
final class SeriesGroups {
    /** The header of a dialect's column whose cells tell series apart even where they share no time. */
    static final String APART = "(series)";

    /** Fewer repeated times than this share are the autumn hour, even if a column tells summer from winter time. */
    private static final double FEW = 0.1;

    /**
     * The rows of one area, node or kind.
     *
     * @param name the fewest cells that tell it from the others; empty for the only group
     * @param labels every text that all its rows have in common
     * @param fullNames all the cells that differ at one time, joined as its rows have them, each with its
     *     place among those of the whole table
     */
    record Group(String name, Set<String> labels, Map<String, Integer> fullNames, TimeReader.Rows rows) {}

    private final Layout layout;
    private final List<WrittenTime> times;
    /** The times that more than one row has. */
    private final List<List<WrittenTime>> shared;

    private final int distinctTimes;

    private SeriesGroups(Layout layout, List<WrittenTime> times) {
        this.layout = layout;
        this.times = times;
        Map<WrittenTime.Key, List<WrittenTime>> byTime =
                times.stream().collect(Collectors.groupingBy(WrittenTime::key));
        distinctTimes = byTime.size();
        shared = byTime.values().stream().filter(rows -> rows.size() > 1).toList();
    }

    /** Unless {@code keepsApart}, only rows that share a time are told apart. */
    static List<Group> of(Layout layout, TimeColumns columns, TimeReader.Rows rows, boolean keepsApart)
            throws InputException {
        SeriesGroups table = new SeriesGroups(layout, rows.times());
        List<Integer> texts = layout.columns(ColumnKind.TEXT).stream()
                .filter(column -> !columns.includes(column))
                .toList();
        List<Integer> labelling =
                Stream.concat(texts.stream(), layout.identifiers().stream()).toList();
        List<Integer> differing = table.differing(labelling);
        List<Integer> apart =
                layout
                        .apartColumn()
                        .filter(column ->
                                keepsApart && layout.distinctCells(column).size() > 1)
                        .stream()
                        .toList();
        List<Integer> keys = table.fewest(
                apart,
                differing.stream()
                        .filter(column -> column != columns.flag() && column != columns.offset())
                        .filter(column -> !layout.name(column).equals(APART))
                        .toList());
        List<Integer> spelt = differing.stream()
                .filter(column -> texts.contains(column)
                        && (!layout.name(column).startsWith("(")
                                || layout.name(column).equals(RecordLists.LIST)))
                .toList();
        Map<String, List<WrittenTime>> groups = rows.times().stream()
                .collect(Collectors.groupingBy(
                        time -> joined(time.row(), keys), LinkedHashMap::new, Collectors.toList()));
        if (groups.size() > SeriesTable.MOST_SERIES) {
            throw layout.table.source().tooLarge(SeriesTable.MOST_SERIES, "series");
        }
        Map<String, Integer> places = new HashMap<>();
        rows.times().forEach(time -> places.putIfAbsent(joined(time.row(), spelt), places.size()));
        List<Group> result = new ArrayList<>();
        groups.forEach((name, own) -> result.add(new Group(
                name,
                labelsOf(own, labelling),
                own.stream()
                        .map(time -> joined(time.row(), spelt))
                        .distinct()
                        .collect(Collectors.toMap(full -> full, full -> places.getOrDefault(full, 0))),
                new TimeReader.Rows(
                        TotalRows.without(own),
                        rows.unreadable().stream()
                                .filter(fault -> joined(fault.row(), keys).equals(name)
                                        || !groups.containsKey(joined(fault.row(), keys)))
                                .toList()))));
        if (!apart.isEmpty()) {
            // By name, which puts the day-ahead auction before the intraday ones.
            result.sort(Comparator.comparing(
                    group -> joined(group.rows().times().get(0).row(), apart)));
        }
        return result;
    }

    private static String joined(Row row, List<Integer> columns) {
        return columns.size() == 1
                ? row.cell(columns.get(0))
                : columns.stream()
                        .map(row::cell)
                        .collect(Collectors.joining(" "))
                        .strip();
    }

    private static Set<String> labelsOf(List<WrittenTime> rows, List<Integer> columns) {
        Row first = rows.get(0).row();
        return columns.stream()
                .filter(column ->
                        rows.stream().allMatch(time -> time.row().cell(column).equals(first.cell(column))))
                .map(first::cell)
                .filter(label -> !label.isEmpty())
                .collect(Collectors.toSet());
    }

    private List<Integer> differing(List<Integer> columns) {
        if (distinctTimes > (1 - FEW) * times.size()) {
            return List.of();
        }
        return columns.stream()
                .filter(column -> shared.stream().anyMatch(rows -> distinct(rows, List.of(column)) > 1))
                .toList();
    }

    /** Leaves out each column that the others make needless: numbers and paths first, and then the longest texts. */
    private List<Integer> fewest(List<Integer> always, List<Integer> columns) {
        List<Integer> kept = new ArrayList<>(always);
        kept.addAll(columns);
        int[] apart = shared.stream().mapToInt(rows -> distinct(rows, kept)).toArray();
        List<Integer> order = new ArrayList<>(columns);
        Collections.reverse(order);
        order.sort(
                Comparator.comparing((Integer column) -> !layout.identifiers().contains(column))
                        .thenComparing(column -> !layout.name(column).equals(RecordLists.LIST))
                        .thenComparing(column -> !layout.name(column).startsWith(RecordLists.STEP))
                        .thenComparing(column -> layout.distinctCells(column).stream()
                                .mapToInt(cell -> -cell.length())
                                .average()
                                .orElse(0)));
        for (Integer column : order) {
            List<Integer> without =
                    kept.stream().filter(other -> !other.equals(column)).toList();
            if (suffice(without, apart)) {
                kept.remove(column);
            }
        }
        return kept;
    }

    private boolean suffice(List<Integer> columns, int[] apart) {
        int lost = 0;
        for (int i = 0; i < apart.length; i++) {
            List<WrittenTime> rows = shared.get(i);
            if (distinct(rows, columns) < apart[i]
                    && (!rows.get(0).key().mayRepeat() || ++lost > FEW * distinctTimes)) {
                return false;
            }
        }
        return true;
    }

    private static int distinct(List<WrittenTime> rows, List<Integer> columns) {
        return (int) rows.stream()
                .map(time -> joined(time.row(), columns))
                .distinct()
                .count();
    }
}

package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TimeCell;

/** Finds the rows of a series that only sum up others. Leaving one out by mistake is safe: its time shows as a gap. */
final class TotalRows {
    private static final long SHORTEST_DAY = 23L * TimeCell.HOUR;

    private TotalRows() {}

    static boolean isLabelled(Row row) {
        return row.cells().stream().anyMatch(Cells::namesATotal);
    }

    /** Without the few that are labelled as totals, and without a bare date beside a row for that day's midnight. */
    static List<WrittenTime> without(List<WrittenTime> times) {
        boolean few = 2 * times.stream().filter(time -> isLabelled(time.row())).count() < times.size();
        Set<WrittenTime.Key> withClock = times.stream()
                .filter(time -> time.from().second() == 0)
                .map(WrittenTime::key)
                .collect(Collectors.toSet());
        return times.stream()
                .filter(time -> !(few && isLabelled(time.row())))
                .filter(time -> time.from().second() >= 0 || time.to() != null || !withClock.contains(time.key()))
                .toList();
    }

    /** Without those of a day or more that hold two shorter ones. The intervals come in order of their starts. */
    static List<Interval> withoutSpanning(List<Interval> intervals) {
        List<Interval> longestFirst = new ArrayList<>(intervals);
        longestFirst.sort(
                Comparator.comparingLong(Interval::from).thenComparing(Interval::to, Comparator.reverseOrder()));
        Set<Interval> totals = IntStream.range(0, longestFirst.size() - 2)
                .filter(i -> spans(longestFirst.get(i), longestFirst.get(i + 1))
                        && spans(longestFirst.get(i), longestFirst.get(i + 2)))
                .mapToObj(longestFirst::get)
                .collect(Collectors.toSet());
        return totals.isEmpty()
                ? intervals
                : intervals.stream().filter(row -> !totals.contains(row)).toList();
    }

    private static boolean spans(Interval outer, Interval inner) {
        return outer.to() != Interval.OPEN
                && outer.length() >= SHORTEST_DAY
                && inner.from() < outer.to()
                && (inner.to() == Interval.OPEN || (inner.to() <= outer.to() && inner.length() < outer.length()));
    }
}

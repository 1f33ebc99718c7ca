package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.psplib.energy.tables.cells.TimeCell;

/** Finds how long the rows hold that state no end: as long as the file's resolution is around them. */
final class RowLengths {
    /** This many equal distances in a row are the file's resolution there, and not missing rows. */
    private static final int REGULAR_RUN = 12;
    /** Fewer will do where the file goes over to another of the usual resolutions, and not back. */
    private static final int CHANGED_RUN = 3;

    private static final Set<Long> USUAL_SECONDS = Set.of(300L, 600L, 900L, 1800L, 3600L);

    private RowLengths() {}

    /** The rows come in order of time, at least two unless they have ends. */
    static List<Interval> of(List<Interval> rows, boolean marksEnds) {
        long[] distances = IntStream.range(1, rows.size())
                .mapToLong(i -> rows.get(i).from() - rows.get(i - 1).from())
                .toArray();
        long[] regular = regularDistances(rows, distances);
        long step = Arrays.stream(distances).min().orElse(0);
        List<Interval> result = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Interval row = rows.get(i);
            int beside = marksEnds ? i - 1 : i;
            long room = Long.MAX_VALUE;
            if (beside >= 0 && beside < distances.length) {
                step = regular[beside] > 0 ? regular[beside] : step;
                room = distances[beside];
            } else if (beside < 0 && regular.length > 0 && regular[0] > 0) {
                step = regular[0];
            }
            long length = Math.min(step, room);
            if (row.to() != Interval.OPEN) {
                result.add(row);
            } else if (marksEnds) {
                result.add(new Interval(row.from() - length, row.from(), row.row()));
            } else {
                result.add(new Interval(row.from(), row.from() + length, row.row()));
            }
        }
        return result;
    }

    /** Each row up to the start of the next. */
    static List<Interval> held(List<Interval> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> i + 1 < rows.size()
                        ? new Interval(
                                rows.get(i).from(),
                                rows.get(i + 1).from(),
                                rows.get(i).row())
                        : rows.get(i))
                .toList();
    }

    /** Each distance that is part of a regular run, and 0 for the others. */
    private static long[] regularDistances(List<Interval> rows, long[] distances) {
        long[] regular = new long[distances.length];
        int from = 0;
        for (int to = 1; to <= distances.length; to++) {
            if (to == distances.length || distances[to] != distances[from]) {
                boolean goesBack = from > 0 && to < distances.length && distances[from - 1] == distances[to];
                boolean changed = to - from >= CHANGED_RUN
                        && !goesBack
                        && USUAL_SECONDS.contains(distances[from])
                        && rows.get(from).from() % Math.min(distances[from], TimeCell.HOUR / 2) == 0;
                if (changed || to - from >= REGULAR_RUN) {
                    Arrays.fill(regular, from, to, distances[from]);
                }
                from = to;
            }
        }
        return regular;
    }
}

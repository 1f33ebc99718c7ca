package org.psplib.energy.method.cpsat;

import java.util.ArrayList;
import java.util.List;
import org.psplib.energy.model.Period;

/**
 * The starts of a mode, from {@code firstStart} to {@code lastStart}, at which its work crosses the same breaks.
 *
 * @param elapsed slots from start to finish
 * @param periods the working periods of the calendar that the work touches; none for a mode that takes no time
 */
record WorkPattern(long firstStart, long lastStart, long elapsed, List<Period> periods) {
    /** The patterns of all starts in a working slot from {@code from} to {@code to}, in order. */
    static List<WorkPattern> all(List<Period> calendar, long duration, long from, long to) {
        if (duration == 0) {
            return from > to ? List.of() : List.of(new WorkPattern(from, to, 0, List.of()));
        }
        List<WorkPattern> patterns = new ArrayList<>();
        for (int first = 0; first < calendar.size() && calendar.get(first).from() <= to; first++) {
            long start = Math.max(from, calendar.get(first).from());
            long lastInPeriod = Math.min(to, calendar.get(first).to() - 1);
            long elapsed = duration;
            for (int last = first; last < calendar.size() && start <= lastInPeriod; last++) {
                elapsed += last == first
                        ? 0
                        : calendar.get(last).from() - calendar.get(last - 1).to();
                long lastStart = Math.min(lastInPeriod, calendar.get(last).to() - elapsed);
                if (start <= lastStart) {
                    patterns.add(new WorkPattern(start, lastStart, elapsed, calendar.subList(first, last + 1)));
                    start = lastStart + 1;
                }
            }
        }
        return patterns;
    }

    boolean pauses() {
        return periods.size() > 1;
    }

    List<Period> workFrom(long start) {
        return periods.stream()
                .map(period -> new Period(Math.max(start, period.from()), Math.min(start + elapsed, period.to())))
                .toList();
    }
}

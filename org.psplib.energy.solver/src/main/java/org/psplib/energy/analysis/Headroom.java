package org.psplib.energy.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.TreeSet;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** How long an upper bound that varies over time leaves room for a given need. */
final class Headroom {
    private final List<Series.Step> steps;
    private final long end;
    private final NavigableSet<Rational> levels = new TreeSet<>();
    private final Map<Rational, Long> longest = new HashMap<>();

    Headroom(Series bound, OptionalLong horizon) {
        end = horizon.orElse(Long.MAX_VALUE);
        steps = bound.steps().stream()
                .filter(step -> step.from() == 0 || step.from() < end)
                .toList();
        steps.forEach(step -> levels.add(step.value()));
    }

    Rational highest() {
        return levels.last();
    }

    /** The most slots in a row with at least this much; unlimited where the bound is never lower. */
    long longestWith(Rational need) {
        Rational level = levels.ceiling(need);
        if (level == null) {
            return 0;
        }
        return level.equals(levels.first()) ? Long.MAX_VALUE : longest.computeIfAbsent(level, this::measure);
    }

    private long measure(Rational level) {
        long best = 0;
        long from = -1;
        for (Series.Step step : steps) {
            if (step.value().compareTo(level) >= 0) {
                from = from < 0 ? step.from() : from;
            } else if (from >= 0) {
                best = Math.max(best, step.from() - from);
                from = -1;
            }
        }
        return from < 0 ? best : Math.max(best, end - from);
    }
}

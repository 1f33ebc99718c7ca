package org.psplib.energy.method.tabu;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;

/** The periods in which each machine cannot work. An activity does not span one. */
final class MachineBreaks {
    /** Where a break that never ends is taken to end: later than any schedule, and far from overflow. */
    static final long NEVER = 2 * Limits.WHOLE_NUMBER * Limits.ACTIVITIES;

    /** For each machine, the start and end of each break in turn. */
    private final long[][] edges;

    private final boolean exist;

    MachineBreaks(Project project, int machines) {
        edges = new long[machines][0];
        for (int machine = 0; machine < Math.min(machines, project.resources().size()); machine++) {
            List<Series.Step> steps = project.resources()
                    .get(machine)
                    .capacity()
                    .map(Series::steps)
                    .orElse(List.of());
            LongStream.Builder own = LongStream.builder();
            for (int step = 0; step < steps.size(); step++) {
                if (steps.get(step).value().signum() == 0) {
                    own.add(steps.get(step).from())
                            .add(step + 1 < steps.size() ? steps.get(step + 1).from() : NEVER);
                }
            }
            edges[machine] = own.build().toArray();
        }
        exist = Arrays.stream(edges).anyMatch(own -> own.length > 0);
    }

    boolean exist() {
        return exist;
    }

    /** The first start from {@code ready} on. */
    long earliestStart(int machine, long ready, long duration) {
        if (!exist) {
            return ready;
        }
        long[] own = edges[machine];
        long start = ready;
        for (int edge = edgesUpTo(own, ready) & ~1; edge < own.length && own[edge] < start + duration; edge += 2) {
            start = own[edge + 1];
        }
        return start;
    }

    /** The last finish up to {@code due}. */
    long latestFinish(int machine, long due, long duration) {
        if (!exist) {
            return due;
        }
        long[] own = edges[machine];
        long finish = due;
        for (int edge = (edgesUpTo(own, due - 1) - 1) | 1; edge > 0 && own[edge] > finish - duration; edge -= 2) {
            finish = own[edge - 1];
        }
        return finish;
    }

    private static int edgesUpTo(long[] own, long time) {
        int found = Arrays.binarySearch(own, time);
        return found >= 0 ? found + 1 : -found - 1;
    }
}

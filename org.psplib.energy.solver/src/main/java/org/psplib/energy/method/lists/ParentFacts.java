package org.psplib.energy.method.lists;

import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.decode.Draft;

/** What all children of one member need to know of it, worked out once and only as far as they ask. */
final class ParentFacts {
    private final Draft draft;

    /** By position: the starts that a serial pass gives the first {@link #decoded} activities. */
    private final long[] earliestStarts;

    private int decoded;

    /** By position: the work of the scarce resources in all activities before it. */
    private final double[] workBefore;

    private boolean isWorkKnown;

    ParentFacts(Draft draft) {
        this.draft = draft;
        earliestStarts = new long[draft.order.length];
        workBefore = new double[draft.order.length + 1];
    }

    /** To be called whenever the draft has changed. */
    void forget() {
        decoded = 0;
        isWorkKnown = false;
    }

    double work(SearchContext context, int from, int to) {
        if (!isWorkKnown) {
            for (int position = 0; position < earliestStarts.length; position++) {
                int mode = draft.modes[draft.order[position]];
                workBefore[position + 1] =
                        workBefore[position] + context.resourceShare[mode] * (double) context.instance.duration[mode];
            }
            isWorkKnown = true;
        }
        return workBefore[to] - workBefore[from];
    }

    /** Gives a child whose list begins with the same {@code shared} activities those of their starts that are known, and says how many. */
    int passOnStarts(Draft child, int shared) {
        int known = Math.min(decoded, shared);
        for (int position = 0; position < known; position++) {
            child.starts[child.order[position]] = earliestStarts[position];
        }
        return known;
    }

    /** Learns the others, once the child's pass has come that far. */
    void takeStarts(Draft child, int shared) {
        for (; decoded < shared; decoded++) {
            earliestStarts[decoded] = child.starts[child.order[decoded]];
        }
    }
}

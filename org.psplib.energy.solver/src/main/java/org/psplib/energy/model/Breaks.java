package org.psplib.energy.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The slots in which a resource that a mode uses has capacity 0. Work does not wait out a break that never ends: it
 * runs on into it, and so passes the capacity.
 */
@Internal
public record Breaks(List<Series> capacities) {
    public static final Breaks NONE = new Breaks(List.of());

    public Breaks {
        capacities = List.copyOf(capacities);
    }

    public static Breaks of(Project project, Mode mode) {
        return new Breaks(mode.demands().stream()
                .flatMap(demand -> project.resources().get(demand.resource()).capacity().stream())
                .filter(capacity -> !capacity.isConstant())
                .toList());
    }

    /** The breaks that an activity stops for: none unless it pauses. */
    public static Breaks of(Project project, Activity activity, Mode mode) {
        return activity.pauses() ? of(project, mode) : NONE;
    }

    /** The working periods of an activity that pauses. */
    public List<Period> work(long start, long duration) {
        List<Period> work = new ArrayList<>();
        long slot = start;
        for (long left = duration; left > 0; ) {
            long from = nextWorkingSlot(slot);
            slot = nextBreak(from, from + left);
            work.add(new Period(from, slot));
            left -= slot - from;
        }
        return work;
    }

    /** The first slot, from this one on, that lies in no break. */
    public long nextWorkingSlot(long slot) {
        long found = slot;
        long before;
        do {
            before = found;
            for (Series capacity : capacities) {
                if (capacity.at(found).signum() == 0) {
                    found = capacity.changeAfter(found).orElse(found);
                }
            }
        } while (found != before);
        return found;
    }

    private long nextBreak(long from, long limit) {
        long first = limit;
        for (Series capacity : capacities) {
            long slot = capacity.changeAfter(from).orElse(first);
            while (slot < first && (capacity.at(slot).signum() > 0 || slot == capacity.lastChange())) {
                slot = capacity.changeAfter(slot).orElse(first);
            }
            first = Math.min(first, slot);
        }
        return first;
    }
}

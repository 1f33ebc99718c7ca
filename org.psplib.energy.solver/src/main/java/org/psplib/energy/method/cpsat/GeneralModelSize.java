package org.psplib.energy.method.cpsat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.model.Breaks;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Warmup;

/** Tells, without building it, whether CP-SAT can hold the model of a window. */
final class GeneralModelSize {
    /** The most terms that a heap of 1 GB holds and CP-SAT loads in seconds. */
    private static final double MOST_TERMS = 1_500_000;

    private static final double TERMS_PER_PLACEMENT = 4;
    private static final double TERMS_PER_MACHINE_SLOT = 20;
    private static final double TERMS_PER_SUCCESSION = 20;
    private static final double TERMS_PER_BREAK = 4;

    private GeneralModelSize() {}

    static boolean fits(ModeWindows windows, SlotNeeds needs) {
        double terms = successions(windows, needs) * TERMS_PER_SUCCESSION + breaks(windows) * TERMS_PER_BREAK;
        if (needs.any()) {
            terms += (double) windows.window().endTo() + placementTerms(windows);
        }
        return terms <= MOST_TERMS
                && (!needs.downtime() || needs.gaps() || terms + downtimeTerms(windows) <= MOST_TERMS);
    }

    private static double placementTerms(ModeWindows windows) {
        double terms = 0;
        for (int activity = 0; activity < windows.project().size(); activity++) {
            for (Mode mode : windows.modes(activity)) {
                long starts = windows.latestStart(activity, mode) - windows.earliestStart(activity, mode) + 1;
                terms += (double) starts * ((double) mode.duration() + TERMS_PER_PLACEMENT);
            }
        }
        return terms;
    }

    private static double downtimeTerms(ModeWindows windows) {
        double terms = 0;
        List<Resource> resources = windows.project().resources();
        for (int index = 0; index < resources.size(); index++) {
            if (MachineStates.drawsOutsideWork(resources.get(index))) {
                Downtime downtime = resources.get(index).downtime();
                double slots = (double) MachineStates.range(windows, index).length();
                double lookBack = (double) (2 * downtime.shortestGapOff().orElse(0)
                        + downtime.warmup().map(Warmup::duration).orElse(0L));
                terms += slots * (TERMS_PER_MACHINE_SLOT + Math.min(slots, lookBack));
            }
        }
        return terms;
    }

    /** About how many ordered pairs of activities can follow each other on a resource whose order counts. */
    private static double successions(ModeWindows windows, SlotNeeds needs) {
        Project project = windows.project();
        Map<Integer, Set<Integer>> users = new HashMap<>();
        for (int activity = 0; activity < project.size(); activity++) {
            for (Mode mode : windows.modes(activity)) {
                for (Demand demand : mode.demands()) {
                    if (MachineConstraints.needsOrder(project.resources().get(demand.resource()), needs)) {
                        users.computeIfAbsent(demand.resource(), key -> new HashSet<>())
                                .add(activity);
                    }
                }
            }
        }
        return users.values().stream()
                .mapToDouble(activities -> overlappingPairs(windows, activities))
                .sum();
    }

    /** Ordered pairs, counting each activity with itself. */
    private static double overlappingPairs(ModeWindows windows, Set<Integer> activities) {
        long[] opens =
                activities.stream().mapToLong(windows::earliestStart).sorted().toArray();
        long[] closes =
                activities.stream().mapToLong(windows::latestFinish).sorted().toArray();
        double pairs = 0;
        int closed = 0;
        for (int opened = 0; opened < opens.length; opened++) {
            while (closed < opened && closes[closed] <= opens[opened]) {
                closed++;
            }
            pairs += 2.0 * (opened - closed) + 1;
        }
        return pairs;
    }

    /** About how many changes of capacity the modes that can pause meet. */
    private static double breaks(ModeWindows windows) {
        Project project = windows.project();
        double changes = 0;
        for (int activity = 0; activity < project.size(); activity++) {
            double share = (double) (windows.latestFinish(activity) - windows.earliestStart(activity));
            for (Mode mode : project.activity(activity).pauses() ? windows.modes(activity) : List.<Mode>of()) {
                for (Series capacity : Breaks.of(project, mode).capacities()) {
                    changes += capacity.steps().size() * Math.min(1, share / (double) capacity.lastChange());
                }
            }
        }
        return changes;
    }
}

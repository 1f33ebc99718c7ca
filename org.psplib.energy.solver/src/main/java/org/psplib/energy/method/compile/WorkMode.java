package org.psplib.energy.method.compile;

import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;

/** One mode: what it occupies, when it can work, and what it draws. Machines keep the project's indices. */
public final class WorkMode {
    /** Stands for a start where there is none. */
    public static final long NONE = -1;

    /** Later than any slot, and far from overflow. */
    public static final long FOREVER = Long.MAX_VALUE / 4;

    /** In working slots. */
    public final long duration;

    /** The single resources that it keeps from its start to its finish. */
    public final int[] machines;

    /** The other renewable resources, by index into {@link WorkTables#poolCapacities}. It frees them over a pause. */
    public final int[] pools;

    public final long[] poolAmounts;

    /** What {@code same machine as} compares; negative for no machine. */
    public final int performer;

    private final WorkCalendar calendar;
    private final boolean hasBreaks;
    private final boolean pauses;

    /** Step {@code k} of its power profile draws {@code draws[k]} until it has worked {@code drawEnds[k]} slots. */
    private final long[] drawEnds;

    private final long[] draws;

    public WorkMode(
            Project project,
            Activity activity,
            Mode mode,
            MachineTable[] machineTables,
            int[] poolOf,
            WorkCalendar calendar,
            SiteTable site) {
        this.calendar = calendar;
        duration = mode.duration();
        hasBreaks = calendar.from.length != 1 || calendar.from[0] > 0 || calendar.to[0] < FOREVER;
        pauses = activity.pauses() && calendar.from.length > 1;
        performer = project.machineOf(mode).orElse(-1);
        List<Demand> renewable = mode.demands().stream()
                .filter(demand -> duration > 0
                        && project.resources().get(demand.resource()).capacity().isPresent())
                .toList();
        machines = renewable.stream()
                .mapToInt(Demand::resource)
                .filter(resource -> machineTables[resource].isSingle)
                .toArray();
        List<Demand> shared = renewable.stream()
                .filter(demand -> !machineTables[demand.resource()].isSingle)
                .toList();
        pools = shared.stream().mapToInt(demand -> poolOf[demand.resource()]).toArray();
        poolAmounts = shared.stream().mapToLong(Demand::amount).toArray();
        List<Series.Step> steps = site.loadsOf(mode).steps();
        draws = steps.stream().map(Series.Step::value).mapToLong(site::inUnits).toArray();
        drawEnds = IntStream.rangeClosed(1, steps.size())
                .mapToLong(next -> next < steps.size() ? steps.get(next).from() : duration)
                .toArray();
    }

    /** The first start from {@code earliest} on that its breaks allow, or {@link #NONE}. */
    public long firstStart(long earliest) {
        return hasBreaks ? calendar.firstUnbroken(earliest, pauses ? 1 : duration) : Math.max(0, earliest);
    }

    /** The last start that its breaks and both limits allow, or {@link #NONE}. */
    public long lastStart(long latestStart, long latestFinish) {
        return pauses
                ? calendar.lastUnbroken(Math.min(latestStart, calendar.startWithPauses(latestFinish, duration)), 1)
                : calendar.lastUnbroken(Math.min(latestStart, latestFinish - duration), duration);
    }

    /** For a start that its breaks allow. */
    public long finish(long start) {
        return pauses ? calendar.finishWithPauses(start, duration) : start + duration;
    }

    /** True where two activities that must share a machine may take these modes. */
    public boolean sharesMachineWith(WorkMode other) {
        return performer == other.performer || duration == 0 || other.duration == 0;
    }

    /** True where both have the same first machine. */
    public boolean leadsWithMachineOf(WorkMode other) {
        return machines.length > 0 && other.machines.length > 0 && machines[0] == other.machines[0];
    }

    public boolean hasBreaks() {
        return hasBreaks;
    }

    public boolean drawsEvenly() {
        return draws.length == 1;
    }

    /** True where a later start may change the time from start to finish. */
    public boolean mayPauseAfter(long start) {
        return pauses && start < calendar.from[calendar.from.length - 1];
    }

    /** Lists its work, for a start from which it finishes. */
    public void work(long start, WorkSegments segments) {
        segments.count = 0;
        int period = pauses ? calendar.periodAt(start) : 0;
        long slot = start;
        int step = 0;
        for (long done = 0; done < duration; ) {
            long length = drawEnds[step] - done;
            if (pauses) {
                if (slot == calendar.to[period]) {
                    slot = calendar.from[++period];
                }
                length = Math.min(length, calendar.to[period] - slot);
            }
            segments.add(slot, slot + length, draws[step]);
            slot += length;
            done += length;
            step += done == drawEnds[step] ? 1 : 0;
        }
    }
}

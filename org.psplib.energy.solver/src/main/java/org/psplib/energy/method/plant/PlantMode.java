package org.psplib.energy.method.plant;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** One mode of a plant: what it occupies, when it can work, and what it draws. Resources keep the project's indices. */
public final class PlantMode {
    /** Stands for a start where there is none. */
    public static final long NONE = -1;

    /** Later than any slot, and far from overflow. */
    public static final long FOREVER = Long.MAX_VALUE / 4;

    /** In working slots. */
    public final long duration;

    /** The single resources that it keeps from its start to its finish. */
    public final int[] machines;

    /** The other renewable resources, which it frees over a pause. */
    final int[] pools;

    final long[] poolAmounts;

    /** What {@code same machine as} compares; negative for no machine. */
    final int performer;

    private final WorkCalendar calendar;
    private final boolean pauses;

    /** Step {@code k} of its power profile draws {@code draws[k]} until it has worked {@code drawEnds[k]} slots. */
    private final long[] drawEnds;

    private final long[] draws;

    PlantMode(
            Project project,
            Activity activity,
            Mode mode,
            MachineTable[] machineTables,
            WorkCalendar calendar,
            ToLongFunction<Rational> inUnits) {
        this.calendar = calendar;
        duration = mode.duration();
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
        pools = renewable.stream()
                .mapToInt(Demand::resource)
                .filter(resource -> !machineTables[resource].isSingle)
                .toArray();
        poolAmounts = Arrays.stream(pools).mapToLong(mode::demandOn).toArray();
        List<Series.Step> steps = mode.loads().steps();
        draws = steps.stream().map(Series.Step::value).mapToLong(inUnits).toArray();
        drawEnds = IntStream.rangeClosed(1, steps.size())
                .mapToLong(next -> next < steps.size() ? steps.get(next).from() : duration)
                .toArray();
    }

    /** The first start from {@code earliest} on that its breaks allow, or {@link #NONE}. */
    public long firstStart(long earliest) {
        return calendar.firstUnbroken(earliest, pauses ? 1 : duration);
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
    public boolean sharesMachineWith(PlantMode other) {
        return performer == other.performer || duration == 0 || other.duration == 0;
    }

    boolean drawsEvenly() {
        return draws.length == 1;
    }

    /** True where a later start may change the time from start to finish. */
    boolean mayPauseAfter(long start) {
        return pauses && start < calendar.from[calendar.from.length - 1];
    }

    /** Lists its work, for a start from which it finishes. */
    void work(long start, WorkSegments segments) {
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

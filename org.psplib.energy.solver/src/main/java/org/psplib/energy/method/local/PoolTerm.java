package org.psplib.energy.method.local;

import java.util.Arrays;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkSegments;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.decode.FreeCapacity;

/** What is left of the renewable resources that are not single, such as a crew. */
final class PoolTerm implements Term, Term.Limit {
    private final FreeCapacity[] free;
    private final boolean isSoft;
    private final double typicalDemand;

    /** By resource, what has been taken since the last {@link #save}, and the resources of which any has. */
    private final WorkSegments[] taken;

    private final int[] touched;
    private int touchedCount;

    /** The units that are missing, summed over slots. */
    private long shortage;

    private long savedShortage;

    PoolTerm(WorkTables tables) {
        boolean bySlot = tables.poolsFitSlots();
        // Where machines hold the work in place, an overuse is seldom mended again.
        isSoft = bySlot && !tables.jobs.mostlyOnMachines;
        free = tables.poolCapacities.stream()
                .map(capacity ->
                        bySlot ? FreeCapacity.bySlot(capacity, (int) tables.slots) : FreeCapacity.bySteps(capacity))
                .toArray(FreeCapacity[]::new);
        taken = Stream.generate(WorkSegments::new).limit(free.length).toArray(WorkSegments[]::new);
        touched = new int[free.length];
        typicalDemand = Arrays.stream(tables.modes)
                .flatMapToLong(mode -> Arrays.stream(mode.poolAmounts))
                .average()
                .orElse(1);
    }

    @Override
    public void count(Booking booking, int sign) {
        WorkSegments work = booking.work;
        for (int index = 0; index < booking.mode.pools.length; index++) {
            int pool = booking.mode.pools[index];
            long amount = sign * booking.mode.poolAmounts[index];
            if (taken[pool].count == 0) {
                touched[touchedCount++] = pool;
            }
            for (int k = 0; k < work.count; k++) {
                shortage += free[pool].change(work.from[k], work.to[k], -amount);
                taken[pool].add(work.from[k], work.to[k], amount);
            }
        }
    }

    @Override
    public void save() {
        while (touchedCount > 0) {
            taken[touched[--touchedCount]].count = 0;
        }
        savedShortage = shortage;
    }

    @Override
    public void restore() {
        while (touchedCount > 0) {
            int pool = touched[--touchedCount];
            for (WorkSegments own = taken[pool]; own.count > 0; own.count--) {
                free[pool].change(own.from[own.count - 1], own.to[own.count - 1], own.draw[own.count - 1]);
            }
        }
        shortage = savedShortage;
    }

    @Override
    public double violation() {
        return shortage == 0 ? 0 : (1 + Math.abs((double) shortage) / typicalDemand) / 2;
    }

    @Override
    public long firstFit(WorkMode mode, long start, WorkSegments work) {
        for (int index = 0; index < mode.pools.length; index++) {
            for (int k = work.count - 1; k >= 0; k--) {
                long until = free[mode.pools[index]].shortUntil(mode.poolAmounts[index], work.from[k], work.to[k]);
                if (until >= 0) {
                    return until;
                }
            }
        }
        return start;
    }

    @Override
    public long lastFit(WorkMode mode, long finish, WorkSegments work) {
        for (int index = 0; index < mode.pools.length; index++) {
            for (int k = 0; k < work.count; k++) {
                long from = free[mode.pools[index]].shortFrom(mode.poolAmounts[index], work.from[k], work.to[k]);
                if (from >= 0) {
                    return from;
                }
            }
        }
        return finish;
    }

    @Override
    public boolean mayBePassed() {
        return isSoft;
    }
}

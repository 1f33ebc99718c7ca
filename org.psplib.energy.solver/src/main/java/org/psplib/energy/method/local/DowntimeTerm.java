package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.MachineTable;

/** What machines draw while they idle and warm up. */
final class DowntimeTerm implements Term {
    private final WorkingSchedule schedule;

    DowntimeTerm(WorkingSchedule schedule) {
        this.schedule = schedule;
    }

    @Override
    public void count(Booking booking, int sign) {
        for (int k = 0; k < booking.mode.machines.length; k++) {
            MachineTable machine = schedule.tables.machines[booking.mode.machines[k]];
            if (machine.idleLoad > 0 || machine.warmupEnergy > 0) {
                countBetween(machine, booking.before[k], booking.after[k], -sign);
                countBetween(machine, booking.before[k], booking.activity, sign);
                countBetween(machine, booking.activity, booking.after[k], sign);
                for (int pause = 1; pause < booking.work.count; pause++) {
                    countGap(machine, booking.work.to[pause - 1], booking.work.from[pause], sign);
                }
            }
        }
    }

    private void countBetween(MachineTable machine, int earlier, int later, int sign) {
        if (later == MachineSequence.NO_ACTIVITY) {
            return;
        }
        if (earlier == MachineSequence.NO_ACTIVITY) {
            countWarmup(machine, schedule.draft.starts[later], sign);
        } else {
            countGap(machine, schedule.finishes[earlier], schedule.draft.starts[later], sign);
        }
    }

    private void countGap(MachineTable machine, long from, long to, int sign) {
        if (to - from >= machine.shortestGapOff) {
            countWarmup(machine, to, sign);
        } else {
            schedule.totals.energy += sign * machine.idleLoad * (double) (to - from);
            schedule.draw.add(from, to, sign * machine.idleDraw);
        }
    }

    private void countWarmup(MachineTable machine, long until, int sign) {
        schedule.totals.energy += sign * machine.warmupEnergy;
        schedule.draw.add(until - machine.warmupSlots, until, sign * machine.warmupDraw);
    }
}

package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.MachineTable;

/** What changeovers cost. Taking an activity away can also leave its neighbours too close for the one between them. */
final class ChangeoverTerm implements Term {
    private final WorkingSchedule schedule;
    private final int[] family;
    private long missedSlots;
    private long savedMissedSlots;

    ChangeoverTerm(WorkingSchedule schedule) {
        this.schedule = schedule;
        family = schedule.tables.family;
    }

    @Override
    public void count(Booking booking, int sign) {
        for (int k = 0; k < booking.mode.machines.length; k++) {
            MachineTable machine = schedule.tables.machines[booking.mode.machines[k]];
            if (machine.hasChangeovers) {
                count(machine, booking.before[k], booking.after[k], -sign);
                count(machine, booking.before[k], booking.activity, sign);
                count(machine, booking.activity, booking.after[k], sign);
            }
        }
    }

    private void count(MachineTable machine, int earlier, int later, int sign) {
        if (earlier != MachineSequence.NO_ACTIVITY
                && later != MachineSequence.NO_ACTIVITY
                && family[earlier] != family[later]) {
            long ready = schedule.finishes[earlier] + machine.changeoverSlots(family[earlier], family[later]);
            missedSlots += sign * Math.max(0, ready - schedule.draft.starts[later]);
            schedule.totals.cost += sign * machine.changeoverCost(family[earlier], family[later]);
        }
    }

    @Override
    public void save() {
        savedMissedSlots = missedSlots;
    }

    @Override
    public void restore() {
        missedSlots = savedMissedSlots;
    }

    @Override
    public double violation() {
        return (double) missedSlots;
    }
}

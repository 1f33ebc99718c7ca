package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.Instance;

/** The energy and cost of the chosen modes, and what they use of the budgets. */
final class ModeTerm implements Term {
    private final Instance instance;
    private final Totals totals;
    private final long[] used;
    private final long[] saved;

    ModeTerm(WorkingSchedule schedule) {
        instance = schedule.tables.instance;
        totals = schedule.totals;
        used = new long[instance.budgets.limits.length];
        saved = used.clone();
    }

    @Override
    public void count(Booking booking, int sign) {
        totals.energy += sign * instance.energy[booking.modeNumber];
        totals.cost += sign * instance.cost[booking.modeNumber];
        if (used.length > 0) {
            instance.budgets.book(used, booking.modeNumber, sign);
        }
    }

    @Override
    public void save() {
        System.arraycopy(used, 0, saved, 0, used.length);
    }

    @Override
    public void restore() {
        System.arraycopy(saved, 0, used, 0, used.length);
    }

    @Override
    public double violation() {
        double excess = instance.budgets.excess(used);
        return excess > 0 ? 1 + excess * instance.size : 0;
    }
}

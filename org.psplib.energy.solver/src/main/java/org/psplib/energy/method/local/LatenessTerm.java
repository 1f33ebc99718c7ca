package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.WorkTables;

/** The weighted time by which activities and orders miss their due dates. */
final class LatenessTerm implements Term {
    private final WorkingSchedule schedule;

    LatenessTerm(WorkingSchedule schedule) {
        this.schedule = schedule;
    }

    @Override
    public void count(Booking booking, int sign) {
        long[] finishes = schedule.finishes;
        for (WorkTables.Delivery delivery : schedule.tables.deliveries[booking.activity]) {
            long withoutIt = delivery.time();
            for (int other : delivery.activities()) {
                if (other != booking.activity && schedule.isPlaced(other)) {
                    withoutIt = Math.max(withoutIt, finishes[other]);
                }
            }
            schedule.totals.tardiness +=
                    sign * delivery.weight() * (double) Math.max(0, finishes[booking.activity] - withoutIt);
        }
    }
}

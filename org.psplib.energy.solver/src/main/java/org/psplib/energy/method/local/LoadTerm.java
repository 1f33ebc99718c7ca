package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.SiteTable;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkSegments;

/** Adds the work and the overhead to the {@link SiteDraw}, which knows the bill, the peaks and the limits on the load. */
final class LoadTerm implements Term, Term.Limit {
    private final SiteDraw draw;
    private final SiteTable site;
    private final Totals totals;

    /** The slot until which the overhead has been added. */
    private long overheadUntil;

    private long savedOverheadUntil;

    LoadTerm(WorkingSchedule schedule) {
        draw = schedule.draw;
        site = schedule.tables.site;
        totals = schedule.totals;
    }

    @Override
    public void count(Booking booking, int sign) {
        WorkSegments work = booking.work;
        for (int k = 0; k < work.count; k++) {
            draw.add(work.from[k], work.to[k], sign * work.draw[k]);
        }
    }

    @Override
    public void settle() {
        draw.add(overheadUntil, totals.makespan, site.overheadDraw);
        draw.add(totals.makespan, overheadUntil, -site.overheadDraw);
        overheadUntil = totals.makespan;
        draw.price();
    }

    @Override
    public void save() {
        savedOverheadUntil = overheadUntil;
        draw.save();
    }

    @Override
    public void restore() {
        overheadUntil = savedOverheadUntil;
        draw.restore();
    }

    @Override
    public void refresh() {
        draw.refresh();
    }

    @Override
    public double violation() {
        return draw.violation();
    }

    /** Only the work's own draw is foreseen, and not the idling and warm-up that it causes. */
    @Override
    public long firstFit(WorkMode mode, long start, WorkSegments work) {
        if (!site.limitsDraw()) {
            return start;
        }
        draw.price();
        long overload = draw.lastOverload(work);
        if (overload >= 0) {
            return mode.drawsEvenly() ? overload + 1 : start + 1;
        }
        return draw.passesMetered(work) ? start + 1 : start;
    }

    @Override
    public long lastFit(WorkMode mode, long finish, WorkSegments work) {
        if (!site.limitsDraw()) {
            return finish;
        }
        draw.price();
        long overload = draw.lastOverload(work);
        if (overload >= 0) {
            return mode.drawsEvenly() ? overload : finish - 1;
        }
        return draw.passesMetered(work) ? finish - 1 : finish;
    }

    @Override
    public boolean mayBePassed() {
        return true;
    }
}

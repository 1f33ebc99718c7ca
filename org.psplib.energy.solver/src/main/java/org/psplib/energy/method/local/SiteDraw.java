package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.SiteTable;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkSegments;

/**
 * What a schedule draws in each slot, with the bill, the peaks and the breaches of limits that follow. Changes are
 * gathered as steps and priced together, so a slot in which they cancel, as in most of a long idle gap, costs no time.
 */
final class SiteDraw {
    private static final int SLOTS_PER_WORD_BITS = 6;

    final PeakMeter[] peaks;
    private final SiteTable site;
    private final boolean isMetered;
    private final long[] draw;

    /** By metering interval, with base load and generation. */
    private final long[] metered;

    /** By slot, how much more the gathered changes add from it on; a bit marks each slot that may have a step. */
    private final long[] steps;

    private final long[] marks;
    private int firstWord = Integer.MAX_VALUE;
    private int lastWord = -1;

    /** What has been priced since the last {@link #save}. */
    private final WorkSegments priced = new WorkSegments();

    private final Totals now = new Totals();
    private final Totals saved = new Totals();

    private static final class Totals {
        double bill;

        /** The slots and intervals that break a limit, and by how many units in all. */
        long breaches;

        double excess;

        /** Those of the breaches that are above a limit. */
        long overloads;

        void copyFrom(Totals other) {
            bill = other.bill;
            breaches = other.breaches;
            excess = other.excess;
            overloads = other.overloads;
        }
    }

    SiteDraw(SiteTable site) {
        this.site = site;
        draw = new long[site.slots];
        steps = new long[site.slots + 1];
        marks = new long[(site.slots >> SLOTS_PER_WORD_BITS) + 1];
        metered = site.baseMetered.clone();
        peaks = site.peakPrices.stream()
                .map(price -> new PeakMeter(price, metered, site.meteringSlots))
                .toArray(PeakMeter[]::new);
        isMetered = peaks.length > 0 || site.mostMetered.length > 0;
        refresh();
        save();
    }

    /** Gathers a change to the slots {@code from} to {@code to - 1}. */
    void add(long from, long to, long units) {
        if (units != 0 && from < to) {
            step((int) from, units);
            step((int) to, -units);
        }
    }

    /** Prices the gathered changes. The totals and the tests of limits know only what has been priced. */
    void price() {
        long units = 0;
        int from = 0;
        for (int word = firstWord; word <= lastWord; word++) {
            for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                int slot = (word << SLOTS_PER_WORD_BITS) + Long.numberOfTrailingZeros(bits);
                if (steps[slot] != 0) {
                    if (units != 0) {
                        priced.add(from, slot, units);
                        change(from, slot, units);
                    }
                    from = slot;
                    units += steps[slot];
                    steps[slot] = 0;
                }
            }
            marks[word] = 0;
        }
        firstWord = Integer.MAX_VALUE;
        lastWord = -1;
    }

    /** Without the demand charges. */
    double bill() {
        return now.bill;
    }

    /** Roughly in slots of one activity; exactly 0 where all limits hold. */
    double violation() {
        return now.breaches == 0 ? 0 : ((double) now.breaches + Math.max(0, now.excess) / site.typicalDraw) / 2;
    }

    long overloads() {
        return now.overloads;
    }

    /** The last slot in which this work would pass the most allowed draw; negative where there is none. */
    long lastOverload(WorkSegments work) {
        for (int k = work.count - 1; k >= 0 && site.mostDraw.length > 0; k--) {
            for (int slot = (int) work.to[k] - 1; slot >= work.from[k]; slot--) {
                if (draw[slot] + work.draw[k] > site.mostDraw[slot]) {
                    return slot;
                }
            }
        }
        return WorkMode.NONE;
    }

    /** True where this work would take a metering interval over its limit. */
    boolean passesMetered(WorkSegments work) {
        int interval = -1;
        long room = 0;
        for (int k = 0; k < work.count && site.mostMetered.length > 0; k++) {
            for (int slot = (int) work.from[k]; slot < work.to[k]; ) {
                if (slot / site.meteringSlots != interval) {
                    interval = slot / site.meteringSlots;
                    room = -overMetered(interval);
                }
                int end = (int) Math.min(work.to[k], (interval + 1L) * site.meteringSlots);
                room -= work.draw[k] * (end - slot);
                if (room < 0) {
                    return true;
                }
                slot = end;
            }
        }
        return false;
    }

    /** Makes the present state, with nothing gathered, the one that {@link #restore} returns to. */
    void save() {
        priced.count = 0;
        saved.copyFrom(now);
        for (PeakMeter peak : peaks) {
            peak.save();
        }
    }

    void restore() {
        for (int word = firstWord; word <= lastWord; word++) {
            for (; marks[word] != 0; marks[word] &= marks[word] - 1) {
                steps[(word << SLOTS_PER_WORD_BITS) + Long.numberOfTrailingZeros(marks[word])] = 0;
            }
        }
        for (int k = 0; k < priced.count; k++) {
            int from = (int) priced.from[k];
            int to = (int) priced.to[k];
            for (int slot = from; slot < to; slot++) {
                draw[slot] -= priced.draw[k];
            }
            for (int interval = from / site.meteringSlots;
                    isMetered && interval * site.meteringSlots < to;
                    interval++) {
                metered[interval] -= priced.draw[k] * overlap(interval, from, to);
            }
        }
        priced.count = 0;
        now.copyFrom(saved);
        for (PeakMeter peak : peaks) {
            peak.restore();
        }
    }

    /** Sums the totals anew, which clears the rounding of many small changes. */
    void refresh() {
        now.copyFrom(new Totals());
        for (int slot = 0; slot < site.slots; slot++) {
            now.bill += site.isPriced ? site.bill.at(slot, draw[slot]) : 0;
            countBreaches(slot, 1);
        }
        for (int interval = 0; interval < site.mostMetered.length; interval++) {
            countOverload(overMetered(interval), 1);
        }
    }

    private void step(int slot, long units) {
        int word = slot >> SLOTS_PER_WORD_BITS;
        steps[slot] += units;
        marks[word] |= 1L << slot;
        firstWord = Math.min(firstWord, word);
        lastWord = Math.max(lastWord, word);
    }

    private void change(int from, int to, long units) {
        double added = 0;
        for (int slot = from; slot < to; slot++) {
            if (site.isPriced) {
                added += site.bill.at(slot, draw[slot] + units) - site.bill.at(slot, draw[slot]);
            }
            countBreaches(slot, -1);
            draw[slot] += units;
            countBreaches(slot, 1);
        }
        now.bill += added;
        for (int interval = from / site.meteringSlots; isMetered && interval * site.meteringSlots < to; interval++) {
            long before = metered[interval];
            countOverload(overMetered(interval), -1);
            metered[interval] += units * overlap(interval, from, to);
            countOverload(overMetered(interval), 1);
            for (PeakMeter peak : peaks) {
                peak.changed(interval, before);
            }
        }
    }

    private int overlap(int interval, int from, int to) {
        return Math.min(to, (interval + 1) * site.meteringSlots) - Math.max(from, interval * site.meteringSlots);
    }

    private long overMetered(int interval) {
        return site.mostMetered.length == 0
                ? 0
                : metered[interval] - site.baseMetered[interval] - site.mostMetered[interval];
    }

    private void countBreaches(int slot, int sign) {
        if (site.mostDraw.length > 0) {
            countOverload(draw[slot] - site.mostDraw[slot], sign);
        }
        if (site.leastDraw.length > 0) {
            countBreach(site.leastDraw[slot] - draw[slot], sign);
        }
    }

    private void countOverload(long units, int sign) {
        now.overloads += units > 0 ? sign : 0;
        countBreach(units, sign);
    }

    private void countBreach(long units, int sign) {
        if (units > 0) {
            now.breaches += sign;
            now.excess += sign * (double) units;
        }
    }
}

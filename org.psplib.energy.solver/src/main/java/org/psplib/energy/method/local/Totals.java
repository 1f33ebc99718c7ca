package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.WorkMode;

/** The sums over the placed activities of a {@link WorkingSchedule}. */
final class Totals {
    /** Of work, idling and warming up. */
    double energy;

    /** Of modes and changeovers. */
    double cost;

    double tardiness;
    double sumOfFinishes;

    long makespan;
    long firstStart = WorkMode.FOREVER;

    void copyFrom(Totals other) {
        energy = other.energy;
        cost = other.cost;
        tardiness = other.tardiness;
        sumOfFinishes = other.sumOfFinishes;

        makespan = other.makespan;
        firstStart = other.firstStart;
    }
}

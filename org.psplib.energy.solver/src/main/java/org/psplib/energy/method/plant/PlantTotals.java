package org.psplib.energy.method.plant;

/** The sums over the placed activities of a {@link PlantSchedule}. */
final class PlantTotals {
    /** Of work, idling and warming up. */
    double energy;

    /** Of modes and changeovers. */
    double cost;

    double tardiness;
    double sumOfFinishes;

    /** Taking an activity away can leave its neighbours too close for the changeover between them. */
    long missedChangeoverSlots;

    long makespan;
    long firstStart = PlantMode.FOREVER;

    /** The slot until which the overhead has been added to the draw. */
    long overheadUntil;

    void copyFrom(PlantTotals other) {
        energy = other.energy;
        cost = other.cost;
        tardiness = other.tardiness;
        sumOfFinishes = other.sumOfFinishes;
        missedChangeoverSlots = other.missedChangeoverSlots;
        makespan = other.makespan;
        firstStart = other.firstStart;
        overheadUntil = other.overheadUntil;
    }
}

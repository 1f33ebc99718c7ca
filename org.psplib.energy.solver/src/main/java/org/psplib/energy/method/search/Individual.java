package org.psplib.energy.method.search;

import org.psplib.energy.method.decode.Draft;

/** A member of the population: a list with modes, its schedule, and how good that is. */
final class Individual {
    static final long NO_CAP = Long.MAX_VALUE / 4;

    final Draft draft;

    /** How far the schedule is from feasible; 0 if it is. */
    double violation;

    double loss;

    /** Breaks ties: a schedule whose resources work earlier has less left to do at its end, so it is nearer to a shorter one. */
    double meanTimeOfWork;

    /** Where the peak is weighed: the load that the decoder keeps under. */
    long loadCap;

    Individual(int size) {
        draft = new Draft(size);
    }

    void copyFrom(Individual other) {
        draft.copyFrom(other.draft);
        violation = other.violation;
        loss = other.loss;
        meanTimeOfWork = other.meanTimeOfWork;
        loadCap = other.loadCap;
    }

    /** Negative where this one is better. */
    int rankAgainst(Individual other) {
        int order = Double.compare(violation, other.violation);
        order = order != 0 ? order : Loss.compare(loss, other.loss);
        order = order != 0 ? order : Long.compare(draft.makespan, other.draft.makespan);
        return order != 0 ? order : Double.compare(meanTimeOfWork, other.meanTimeOfWork);
    }
}

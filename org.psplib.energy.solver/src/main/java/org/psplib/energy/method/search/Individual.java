package org.psplib.energy.method.search;

import org.jspecify.annotations.Nullable;
import org.psplib.energy.method.decode.Draft;

/** A member of the population: a list with modes, its schedule, and how good that is. */
final class Individual {
    static final long NO_CAP = Long.MAX_VALUE / 4;

    final Draft draft;

    /** How far the schedule is from feasible; 0 if it is. */
    double violation;

    double loss;

    /** Added to the loss when members are ranked: negative where the schedule is nearer than most to a shorter one. */
    double outlook;

    /** Where the peak is weighed: the load that the decoder keeps under. */
    long loadCap;

    private @Nullable ParentFacts facts;

    Individual(int size) {
        draft = new Draft(size);
    }

    void copyFrom(Individual other) {
        draft.copyFrom(other.draft);
        violation = other.violation;
        loss = other.loss;
        outlook = other.outlook;
        loadCap = other.loadCap;
        changed();
    }

    ParentFacts asParent() {
        if (facts == null) {
            facts = new ParentFacts(draft);
        }
        return facts;
    }

    /** To be called when a member's draft has changed in place. */
    void changed() {
        if (facts != null) {
            facts.forget();
        }
    }

    /** Negative where this one is better. */
    int rankAgainst(Individual other) {
        int order = Double.compare(violation, other.violation);
        order = order != 0 ? order : Loss.compare(loss + outlook, other.loss + other.outlook);
        return order != 0 ? order : Long.compare(draft.makespan, other.draft.makespan);
    }
}

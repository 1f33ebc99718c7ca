package org.psplib.energy.method.lists;

import org.jspecify.annotations.Nullable;
import org.psplib.energy.method.compile.Loss;
import org.psplib.energy.method.decode.Draft;

/** A member of the population: a list with modes, its schedule, and how good that is. */
public final class Individual {
    public static final long NO_CAP = Long.MAX_VALUE / 4;

    public final Draft draft;

    /** How far the schedule is from feasible; 0 if it is. */
    public double violation;

    public double loss;

    /** Added to the loss when members are ranked: negative where the schedule is nearer than most to a shorter one. */
    public double outlook;

    /** Where the peak is weighed: the load that the decoder keeps under. */
    public long loadCap;

    private @Nullable ParentFacts facts;

    public Individual(int size) {
        draft = new Draft(size);
    }

    public void copyFrom(Individual other) {
        draft.copyFrom(other.draft);
        violation = other.violation;
        loss = other.loss;
        outlook = other.outlook;
        loadCap = other.loadCap;
        changed();
    }

    public ParentFacts asParent() {
        if (facts == null) {
            facts = new ParentFacts(draft);
        }
        return facts;
    }

    /** To be called when a member's draft has changed in place. */
    public void changed() {
        if (facts != null) {
            facts.forget();
        }
    }

    /** Negative where this one is better. */
    public int rankAgainst(Individual other) {
        int order = Double.compare(violation, other.violation);
        order = order != 0 ? order : Loss.compare(loss + outlook, other.loss + other.outlook);
        return order != 0 ? order : Long.compare(draft.makespan, other.draft.makespan);
    }
}

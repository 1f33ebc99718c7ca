package org.psplib.energy.method.lists;

import org.psplib.energy.method.compile.Direction;

/** Turns an individual's list and modes into an improved schedule, and writes that back into the list. */
public interface ListImprover {
    /** Improves a newly sampled individual. Needs a budget of one schedule, and uses more only where the counter allows. */
    void improveSample(Individual individual);

    /** The direction of the lists that it takes at present. */
    Direction direction();

    /** Turns the members to the other direction, where there is one. */
    default void turn(Population population) {}

    /** Improves a schedule from elsewhere, given with a forward list. */
    void improveAdopted(Individual individual);
}

package org.psplib.energy.method.lists;

/** Decodes a child's whole list, just as it does a sample's. */
public interface WholeListImprover extends ListImprover {
    /**
     * Needs a budget of one schedule, and uses more only where the counter allows.
     *
     * @param cutoff a loss beyond which the first schedule is not worth improving
     * @return false where it was given up for passing the cutoff
     */
    boolean improve(Individual individual, double cutoff);

    @Override
    default void improveSample(Individual individual) {
        improve(individual, Double.POSITIVE_INFINITY);
    }
}

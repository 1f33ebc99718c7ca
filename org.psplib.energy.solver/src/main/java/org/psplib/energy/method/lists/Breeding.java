package org.psplib.energy.method.lists;

import java.util.SplittableRandom;
import org.psplib.energy.method.compile.SearchContext;

/** Makes the next child of a population and improves it. */
public interface Breeding {
    /**
     * Needs a budget of one schedule, and uses more only where the counter allows.
     *
     * @param cutoff a loss beyond which a first schedule is not worth improving
     * @return false where the child was given up
     */
    boolean breed(Population population, Individual child, double cutoff);

    /** Crosses two winners of tournaments, and decodes the child's whole list. */
    static Breeding ofWholeLists(SearchContext context, SplittableRandom random, WholeListImprover improver) {
        GeneticOperators operators = new GeneticOperators(context, random);
        return (population, child, cutoff) -> {
            Individual father = population.select(random);
            operators.breed(father.draft, population.select(random).draft, child.draft);
            child.loadCap = father.loadCap;
            return improver.improve(child, cutoff);
        };
    }
}

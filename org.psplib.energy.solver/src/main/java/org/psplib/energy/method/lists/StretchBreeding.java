package org.psplib.energy.method.lists;

import java.util.SplittableRandom;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.decode.Draft;

/**
 * Changes one stretch of a member's list, so that a child costs about one schedule. Of several mothers and stretches it
 * takes the pair in which the mother gets her work done fastest, compared with the father.
 */
public final class StretchBreeding implements Breeding {
    private static final int CANDIDATES = 12;

    private final SearchContext context;
    private final SplittableRandom random;
    private final PlainListImprover improver;
    private final GeneticOperators operators;
    private final int size;

    public StretchBreeding(SearchContext context, SplittableRandom random, PlainListImprover improver) {
        this.context = context;
        this.random = random;
        this.improver = improver;
        operators = new GeneticOperators(context, random);
        size = context.instance.size;
    }

    @Override
    public boolean breed(Population population, Individual child, double cutoff) {
        Individual father = population.get(random.nextInt(population.size()));
        int length = Math.max(1, operators.stretchLength());
        Individual mother = father;
        int from = 0;
        int to = size;
        double largestGain = Double.NEGATIVE_INFINITY;
        for (int candidate = 0; candidate < CANDIDATES; candidate++) {
            Individual other = population.get(random.nextInt(population.size()));
            // A stretch may reach past either end, so that every position is in as many.
            int end = 1 + random.nextInt(size + length - 1);
            int first = Math.max(0, end - length);
            int last = Math.min(size, end);
            double gain = other.equals(father) ? Double.NEGATIVE_INFINITY : slotsGained(father, other, first, last);
            if (gain > largestGain) {
                largestGain = gain;
                mother = other;
                from = first;
                to = last;
            }
        }
        operators.breedStretch(father.draft, mother.draft, child.draft, from, to);
        return improver.improveChanged(child, father, cutoff);
    }

    /** How much sooner the father's work in a stretch would be done at the mother's pace there. */
    private double slotsGained(Individual father, Individual mother, int from, int to) {
        double mothersWork = mother.asParent().work(context, from, to);
        double ratio = mothersWork > 0 ? father.asParent().work(context, from, to) / mothersWork : 1;
        return slots(father.draft, from, to) - ratio * slots(mother.draft, from, to);
    }

    private double slots(Draft draft, int from, int to) {
        return timeAt(draft, to) - timeAt(draft, from);
    }

    /** Halfway between the starts on either side of a place in the list. */
    private double timeAt(Draft draft, int position) {
        if (position == 0 || position == size) {
            return position == 0 ? 0 : (double) draft.makespan;
        }
        return (double) (draft.starts[draft.order[position - 1]] + draft.starts[draft.order[position]]) / 2;
    }
}

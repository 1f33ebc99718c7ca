package org.psplib.energy.method.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.method.decode.Draft;

/** The activity lists of {@link NeurogeneticSolver}, shortest schedule first, and the two ways to improve them. */
final class NeurogeneticPopulation {
    private static final int LISTS_TRAINED = 4;

    private final ListSearch search;
    private final int size;
    private final boolean justify;
    private final ListBuilder lists;
    private final double[] latestFinish;
    private final List<Draft> members = new ArrayList<>();

    NeurogeneticPopulation(ListSearch search, int size, boolean justify) {
        this.search = search;
        this.size = size;
        this.justify = justify;
        lists = new ListBuilder(search.instance);
        latestFinish = PriorityRule.LFT.values(search, search.singleModeDraft().modes);
        while (members.size() < size && search.allows(1)) {
            Draft draft = search.singleModeDraft();
            lists.sampled(latestFinish, 1, search.random, draft.order);
            join(draft);
        }
        keepShortest();
    }

    /** One generation: as many children as members, each of two random parents by two-point crossover. */
    void breed(double mutation) {
        int parents = members.size();
        for (int born = 0; born < parents && search.allows(1); born++) {
            Draft child =
                    cross(members.get(search.random.nextInt(parents)), members.get(search.random.nextInt(parents)));
            for (int place = 0; place < child.order.length; place++) {
                if (search.random.nextDouble() < mutation) {
                    Insertion.move(search.instance.network, child.order, place, search.random);
                }
            }
            join(child);
        }
        keepShortest();
    }

    /** The network's turn, on each of the best lists. */
    void train(long epochs, double rate) {
        List.copyOf(members.subList(0, Math.min(LISTS_TRAINED, members.size())))
                .forEach(member -> train(member, epochs, rate));
        keepShortest();
    }

    /**
     * The network has one weight for each activity, and starts the eligible one with the highest. The first weights
     * give the member's list. Each epoch disturbs them; a gain repeats its change, and a loss is taken back.
     */
    private void train(Draft member, long epochs, double rate) {
        int activities = member.order.length;
        double[] weights = new double[activities];
        for (int place = 0; place < activities; place++) {
            weights[member.order[place]] = 1 - (double) place / activities;
        }
        Draft best = member;
        for (long epoch = 0; epoch < epochs && search.allows(1); epoch++) {
            double[] change = search.random
                    .doubles(activities, -1, 1)
                    .map(share -> share * rate)
                    .toArray();
            Draft trial = search.singleModeDraft();
            lists.byPriority(
                    IntStream.range(0, activities)
                            .mapToDouble(one -> -weights[one] - change[one])
                            .toArray(),
                    trial.order);
            search.decode(trial, justify);
            if (trial.makespan <= best.makespan) {
                double times = trial.makespan < best.makespan ? 2 : 1;
                Arrays.setAll(weights, one -> weights[one] + times * change[one]);
                best = trial;
            }
        }
        if (best.makespan < member.makespan) {
            members.add(best);
        }
    }

    /** The mother's list up to one place, the father's order up to another, and the mother's order for the rest. */
    private Draft cross(Draft mother, Draft father) {
        Draft child = search.singleModeDraft();
        int[] cuts = search.random.ints(2, 0, child.order.length + 1).sorted().toArray();
        BitSet taken = new BitSet();
        copyUpTo(cuts[0], mother, child, taken);
        copyUpTo(cuts[1], father, child, taken);
        copyUpTo(child.order.length, mother, child, taken);
        return child;
    }

    private static void copyUpTo(int end, Draft parent, Draft child, BitSet taken) {
        int place = taken.cardinality();
        for (int next = 0; place < end; next++) {
            if (!taken.get(parent.order[next])) {
                taken.set(parent.order[next]);
                child.order[place++] = parent.order[next];
            }
        }
    }

    private void join(Draft draft) {
        search.decode(draft, justify);
        members.add(draft);
    }

    /** Of equals the younger stay, so that the population keeps moving. */
    private void keepShortest() {
        Collections.reverse(members);
        members.sort(Comparator.comparingLong(draft -> draft.makespan));
        members.subList(Math.min(size, members.size()), members.size()).clear();
    }
}

package org.psplib.energy.method.published;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.decode.Draft;

/** The generations of Morillo's algorithm. The next one is the best individual and the offspring. */
final class MorilloGenerations {
    private final ListSearch search;
    private final Instance instance;
    private final SplittableRandom random;
    private final int reserve;
    private final Draft draft;
    private Chromosome[] parents;
    private Chromosome[] children;

    /** @param reserve schedules of the budget to leave unused */
    MorilloGenerations(ListSearch search, int population, int reserve) {
        this.search = search;
        this.reserve = reserve;
        instance = search.instance;
        random = search.random;
        draft = new Draft(instance.size);
        parents = blank(population);
        children = blank(population);
    }

    private Chromosome[] blank(int population) {
        return Stream.generate(() -> new Chromosome(instance.size))
                .limit(population)
                .toArray(Chromosome[]::new);
    }

    void populate(double bias) {
        double[] latestStarts =
                PriorityRule.LST.values(search, search.modesBy(mode -> (double) instance.duration[mode]));
        ListBuilder lists = new ListBuilder(instance);
        for (int i = 0; i < parents.length && (i == 0 || hasBudget()); i++) {
            Chromosome individual = parents[i];
            lists.sampled(latestStarts, bias, random, individual.order);
            for (int activity = 0; activity < instance.size; activity++) {
                individual.drawMode(instance, activity, random);
            }
            individual.parallel = random.nextBoolean();
            individual.backward = random.nextBoolean();
            evaluate(individual);
        }
    }

    void evolve(double mutation) {
        double[] wheel = new double[parents.length];
        while (hasBudget()) {
            children[0].copyFrom(fillWheel(wheel));
            for (int i = 1; i < children.length; i += 2) {
                Chromosome mother = parents[ListBuilder.spin(wheel, wheel.length, random)];
                Chromosome father = parents[ListBuilder.spin(wheel, wheel.length, random)];
                int cut = instance.size == 1 ? 1 : random.nextInt(1, instance.size);
                breed(i, mother, father, cut, mutation);
                breed(i + 1, father, mother, cut, mutation);
            }
            Chromosome[] spent = parents;
            parents = children;
            children = spent;
        }
    }

    /** Gives each parent a share in proportion to its efficiency, and returns the best. */
    private Chromosome fillWheel(double[] wheel) {
        Chromosome best = parents[0];
        double total = 0;
        for (int i = 0; i < parents.length; i++) {
            total += parents[i].loss > 0 ? 1 / parents[i].loss : 1;
            wheel[i] = total;
            best = parents[i].loss < best.loss ? parents[i] : best;
        }
        return best;
    }

    private void breed(int index, Chromosome first, Chromosome second, int cut, double mutation) {
        if (index < children.length && hasBudget()) {
            children[index].cross(first, second, cut, random);
            children[index].mutate(instance, mutation, random);
            evaluate(children[index]);
        }
    }

    private boolean hasBudget() {
        return search.allows(1 + reserve);
    }

    private void evaluate(Chromosome individual) {
        individual.decode(search.decoder, draft);
        individual.loss = search.judge(draft);
    }
}

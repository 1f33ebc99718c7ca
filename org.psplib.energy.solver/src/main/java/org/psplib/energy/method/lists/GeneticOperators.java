package org.psplib.energy.method.lists;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.decode.Draft;

/** Crossover and mutation of lists and modes. Both keep every activity behind its predecessors. */
final class GeneticOperators {
    /** The share of a list that a crossover keeps or reorders lies between these. */
    private static final double SHORTEST_STRETCH = 0.25;

    private static final double LONGEST_STRETCH = 0.75;

    /** How often the stretch is the father's busiest one, after Valls, Ballestín and Quintanilla. */
    private static final double PEAK_CROSSOVERS = 0.4;

    /** The mean numbers of mutations in a whole list. */
    private static final double LIST_MOVES = 2;

    private static final double MODE_CHANGES = 1;

    /** The mean numbers of mutations in a stretch. Passes that choose modes bring variety of their own. */
    private record Mutations(double moves, double modeChanges) {
        static final Mutations WITHOUT_MODES = new Mutations(1.5, 0);
        static final Mutations WITH_EQUAL_DEMANDS = new Mutations(0.25, 0.15);
        static final Mutations WITH_TRADED_RESOURCES = new Mutations(0.5, 0.5);
    }

    /** In positions. All that a move passes has to be decoded again. */
    private static final int FARTHEST_MOVE_IN_STRETCH = 30;

    private final SearchContext context;
    private final SplittableRandom random;
    private final Mutations inStretch;
    private final int size;
    private final int[] position;
    private final boolean[] taken;
    private final double[] work;

    GeneticOperators(SearchContext context, SplittableRandom random) {
        this.context = context;
        this.random = random;
        inStretch = context.flexible.length == 0
                ? Mutations.WITHOUT_MODES
                : context.tradesResources ? Mutations.WITH_TRADED_RESOURCES : Mutations.WITH_EQUAL_DEMANDS;
        size = context.instance.size;
        position = new int[size];
        taken = new boolean[size];
        work = new double[size + 1];
    }

    void breed(Draft father, Draft mother, Draft child) {
        child.copyFrom(father);

        int length = stretchLength();
        if (random.nextDouble() < PEAK_CROSSOVERS) {
            int from = densestStretch(father, length);
            keepStretch(father, mother, child, from, from + length);
        } else {
            int from = random.nextInt(size + length) - length;
            reorderStretch(father, mother, child, Math.max(0, from), Math.min(size, from + length));
        }
        mutateList(child, LIST_MOVES, 0, size, size);
        mutateModes(child.modes, MODE_CHANGES, () -> context.flexible[random.nextInt(context.flexible.length)]);
    }

    /** The father's list, with the activities of one stretch in the mother's order and modes, and mutations only there. */
    void breedStretch(Draft father, Draft mother, Draft child, int from, int to) {
        child.copyFrom(father);
        locate(father);
        int next = from;
        for (int activity : mother.order) {
            if (position[activity] >= from && position[activity] < to) {
                child.order[next++] = activity;
                child.modes[activity] = mother.modes[activity];
            }
        }
        mutateList(child, inStretch.moves(), from, to, FARTHEST_MOVE_IN_STRETCH);
        mutateModes(child.modes, inStretch.modeChanges(), () -> child.order[from + random.nextInt(to - from)]);
    }

    /** A random length for a stretch. */
    int stretchLength() {
        return (int) (size * (SHORTEST_STRETCH + (LONGEST_STRETCH - SHORTEST_STRETCH) * random.nextDouble()));
    }

    /** Hartmann's two-point crossover: the father's list, with one stretch filled in the mother's order and modes. */
    private void reorderStretch(Draft father, Draft mother, Draft child, int from, int to) {

        Arrays.fill(taken, false);
        for (int index = 0; index < from; index++) {
            taken[father.order[index]] = true;
        }
        int next = from;
        for (int index = 0; next < to; index++) {
            int activity = mother.order[index];
            if (!taken[activity]) {
                taken[activity] = true;
                child.order[next++] = activity;
                child.modes[activity] = mother.modes[activity];
            }
        }
        for (int activity : father.order) {
            if (!taken[activity]) {
                child.order[next++] = activity;
            }
        }
    }

    /** One stretch of the father's list, with what comes before it and after it in the mother's order and modes. */
    private void keepStretch(Draft father, Draft mother, Draft child, int from, int to) {
        locate(father);
        int before = 0;
        int after = to;
        for (int activity : mother.order) {
            if (position[activity] < from || position[activity] >= to) {
                child.order[position[activity] < from ? before++ : after++] = activity;
                child.modes[activity] = mother.modes[activity];
            }
        }
    }

    /** Where this many activities in a row get the most work done for the time they take. */
    private int densestStretch(Draft draft, int length) {
        for (int index = 0; index < size; index++) {
            int mode = draft.modes[draft.order[index]];
            work[index + 1] = work[index] + context.resourceShare[mode] * (double) context.instance.duration[mode];
        }
        int best = 0;
        double highest = -1;
        for (int from = 0; from + length <= size; from++) {
            long end = from + length < size ? draft.starts[draft.order[from + length]] : draft.makespan;
            double density = (work[from + length] - work[from])
                    / (double) Math.max(1, end - draft.starts[draft.order[Math.min(from, size - 1)]]);
            if (density > highest) {
                highest = density;
                best = from;
            }
        }
        return best;
    }

    private void mutateList(Draft draft, double meanMoves, int from, int to, int farthest) {
        int[][] before = context.instance.network.before(draft.direction);
        int[][] after = context.instance.network.after(draft.direction);
        locate(draft);
        for (int moves = count(meanMoves); moves > 0; moves--) {
            int activity = draft.order[from + random.nextInt(to - from)];
            int first = Math.max(0, position[activity] - farthest);
            int last = Math.min(size - 1, position[activity] + farthest);
            for (int other : before[activity]) {
                first = Math.max(first, position[other] + 1);
            }
            for (int other : after[activity]) {
                last = Math.min(last, position[other] - 1);
            }
            move(draft.order, activity, first + random.nextInt(last - first + 1));
        }
    }

    private void move(int[] order, int activity, int target) {
        int step = Integer.signum(target - position[activity]);
        for (int index = position[activity]; index != target; index += step) {
            order[index] = order[index + step];
            position[order[index]] = index;
        }
        order[target] = activity;
        position[activity] = target;
    }

    private void mutateModes(int[] modes, double meanChanges, IntSupplier randomActivity) {
        for (int changes = context.flexible.length == 0 ? 0 : count(meanChanges); changes > 0; changes--) {
            int activity = randomActivity.getAsInt();
            int[] choice = context.modes[activity];
            if (choice.length > 1) {
                int mode = choice[random.nextInt(choice.length - 1)];
                modes[activity] = mode == modes[activity] ? choice[choice.length - 1] : mode;
            }
        }
    }

    /** A random count with this mean. */
    private int count(double mean) {
        return (int) (2 * mean * random.nextDouble() + random.nextDouble());
    }

    private void locate(Draft draft) {
        for (int index = 0; index < size; index++) {
            position[draft.order[index]] = index;
        }
    }
}

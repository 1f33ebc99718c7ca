package org.psplib.energy.method.special.tabu;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ListDecoder;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Run;

/**
 * One thread's tabu search for the makespan of a project whose activities share resources. Each move takes a critical
 * activity out and inserts it where, and in the mode in which, the {@link FlowNetwork} promises the shortest path
 * through it. Only the move that is made is decoded, and then justified; the activity is tabu for some moves.
 */
final class InsertionSearch {
    static final Support SUPPORT = Support.NONE.and(
            Feature.MODES,
            Feature.ENERGY,
            Feature.MODE_COSTS,
            Feature.BUDGETS,
            Feature.SKILLS,
            Feature.FIXED_MODES,
            Feature.HORIZON,
            Feature.ASSUMED_HORIZON,
            Feature.CLOCK,
            Feature.TARIFF,
            Feature.MAKESPAN_OBJECTIVE);

    private static final int ACTIVITIES_PER_MOVE = 5;
    private static final int FARTHEST_CUT = 40;
    private static final int LONGEST_TENURE = 10;

    /** After this many moves that bring nothing better, the search returns to its best schedule and shakes it. */
    private static final int PATIENCE = 100;

    private static final int SHAKEN_MODES = 3;

    /** A shake shifts each activity in the list as if it started later by up to this share of the makespan. */
    private static final double SHAKE = 0.1;

    private record Move(int activity, int mode, int cut, double value) {}

    private static final Move NO_MOVE = new Move(0, 0, 0, Double.POSITIVE_INFINITY);

    private final Run run;
    private final Instance instance;
    private final ScheduleCounter counter;
    private final ListDecoder decoder;
    private final SplittableRandom random;
    private final Draft current;
    private final Draft best;
    private final long[] tabuUntil;
    private long moves;

    /** The instance is plain, and each activity has a usable mode. */
    InsertionSearch(Run run, Instance instance, ScheduleCounter counter, SplittableRandom random) {
        this.run = run;
        this.instance = instance;
        this.random = random;
        this.counter = counter;
        decoder = new ListDecoder(instance, counter);
        current = new Draft(instance.size);
        best = new Draft(instance.size);
        tabuUntil = new long[instance.size];
    }

    void work() {
        begin();
        while (counter.allows(1)) {
            current.copyFrom(best);
            ModeBudgets budgets = new ModeBudgets(instance, current.modes);
            if (best.makespan < Long.MAX_VALUE) {
                shake(budgets);
            } else if (counter.placements() > 0) {
                Arrays.stream(current.order).forEach(activity -> budgets.setAny(activity, random));
            }
            if (budgets.repair(random)) {
                decode();
                descend(budgets);
            } else {
                // A failed repair counts as a schedule, so that a budget of schedules ends it too.
                counter.count(instance.size);
                counter.flush();
            }
        }
        counter.flush();
    }

    /** From the run's schedule, or else the shortest modes listed by latest start. */
    private void begin() {
        if (run.best().isPresent()) {
            best.take(instance, run.best().get().schedule());
            return;
        }
        long[] tails = leastTails(instance);
        Arrays.setAll(best.modes, activity -> shortestMode(instance, activity));
        System.arraycopy(instance.network.topologicalOrder, 0, best.order, 0, instance.size);
        sort(best.order, Comparator.comparingLong(activity -> -tails[activity]));
        best.makespan = Long.MAX_VALUE;
    }

    /** The longest chain of links, in the shortest modes. */
    static long criticalPath(Instance instance) {
        return Arrays.stream(leastTails(instance)).max().orElse(0);
    }

    private static long[] leastTails(Instance instance) {
        long[] tails = new long[instance.size];
        for (int index = instance.size - 1; index >= 0; index--) {
            int activity = instance.network.topologicalOrder[index];
            for (int successor : instance.network.after(Direction.FORWARD)[activity]) {
                tails[activity] = Math.max(tails[activity], tails[successor]);
            }
            tails[activity] += instance.duration[shortestMode(instance, activity)];
        }
        return tails;
    }

    private static int shortestMode(Instance instance, int activity) {
        return Arrays.stream(instance.usableModes[activity])
                .boxed()
                .min(Comparator.comparingLong(mode -> instance.duration[mode]))
                .orElseThrow();
    }

    private void shake(ModeBudgets budgets) {
        double[] keys = new double[instance.size];
        for (int activity : current.order) {
            keys[activity] =
                    (double) current.starts[activity] + SHAKE * random.nextDouble() * (double) current.makespan;
            for (int predecessor : instance.network.before(current.direction)[activity]) {
                keys[activity] = Math.max(keys[activity], keys[predecessor]);
            }
        }
        sort(current.order, Comparator.comparingDouble(activity -> keys[activity]));
        for (int change = 0; change < SHAKEN_MODES; change++) {
            budgets.setAny(random.nextInt(instance.size), random);
        }
    }

    /** The sort is stable, so linked activities with equal keys stay in their order. */
    private static void sort(int[] order, Comparator<Integer> byKey) {
        Integer[] sorted = Arrays.stream(order).boxed().sorted(byKey).toArray(Integer[]::new);
        Arrays.setAll(order, index -> sorted[index]);
    }

    private void descend(ModeBudgets budgets) {
        long shortest = current.makespan;
        for (int idle = 0; idle < PATIENCE && counter.allows(1); idle++) {
            Move move = bestMove(budgets);
            moves++;
            if (move.value() < NO_MOVE.value()) {
                tabuUntil[move.activity()] = moves + 1 + random.nextInt(LONGEST_TENURE);
                budgets.set(move.activity(), move.mode());
                relist(move);
                decode();
            }
            if (current.makespan < shortest) {
                shortest = current.makespan;
                idle = 0;
            }
        }
    }

    private Move bestMove(ModeBudgets budgets) {
        FlowNetwork network = new FlowNetwork(instance, current);
        int[] candidates = Arrays.stream(network.criticalActivities())
                .filter(activity -> tabuUntil[activity] <= moves)
                .toArray();
        Move chosen = NO_MOVE;
        for (int left = candidates.length; left > Math.max(0, candidates.length - ACTIVITIES_PER_MOVE); left--) {
            int drawn = random.nextInt(left);
            Move move = bestInsertion(network, candidates[drawn], budgets);
            chosen = move.value() < chosen.value() ? move : chosen;
            candidates[drawn] = candidates[left - 1];
        }
        return chosen;
    }

    private Move bestInsertion(FlowNetwork network, int activity, ModeBudgets budgets) {
        int[] before = instance.network.before(current.direction)[activity];
        int[] after = instance.network.after(current.direction)[activity];
        int node = network.nodeOf(activity);
        int firstCut = Math.max(
                node - FARTHEST_CUT,
                Arrays.stream(before).map(network::nodeOf).max().orElse(0));
        int lastCut = Math.min(
                node + FARTHEST_CUT,
                Arrays.stream(after).map(network::nodeOf).min().orElse(instance.size + 1) - 1);
        network.takeOut(activity, firstCut, lastCut);
        long ready = Arrays.stream(before).mapToLong(network::finishOf).max().orElse(0);
        long linkTail = Arrays.stream(after).mapToLong(network::tailOf).max().orElse(0);
        Move chosen = NO_MOVE;
        for (int mode : instance.usableModes[activity]) {
            boolean affordable = budgets.allows(activity, mode);
            for (int cut = firstCut; affordable && cut <= lastCut; cut++) {
                FlowNetwork.Insertion insertion = network.insert(mode, cut, ready, linkTail);
                // The fraction breaks ties at random.
                double value = (double) insertion.length() + random.nextDouble();
                if (value < chosen.value()
                        && (mode != current.modes[activity] || insertion.start() != current.starts[activity])) {
                    chosen = new Move(activity, mode, cut, value);
                }
            }
        }
        return chosen;
    }

    private void relist(Move move) {
        int[] order = current.order;
        int from = 0;
        while (order[from] != move.activity()) {
            from++;
        }
        int to = move.cut() > from ? move.cut() - 1 : move.cut();
        System.arraycopy(order, from + 1, order, from, order.length - from - 1);
        System.arraycopy(order, to, order, to + 1, order.length - to - 1);
        order[to] = move.activity();
    }

    /** Leaves the draft justified, and listed by start. Its direction alternates from move to move. */
    private void decode() {
        decoder.serial(current);
        decoder.turn(current);
        if (counter.allows(1)) {
            decoder.serial(current);
            decoder.turn(current);
            decoder.turn(current);
        }
        if (current.makespan < best.makespan
                && current.makespan <= run.project().horizon().orElse(Long.MAX_VALUE)) {
            counter.flush();
            run.offer(current.toSchedule(instance));
        }
        if (current.makespan <= best.makespan) {
            best.copyFrom(current);
        }
    }
}

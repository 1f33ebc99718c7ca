package org.psplib.energy.method.published;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.solve.Run;

/** The generations of Torrent-Fontbona's algorithm. Feasible individuals rank by value, the others by their faults. */
final class TariffGenerations {
    private static final int DRAWS = 20;

    private static final class Individual {
        final int[] modes;
        final int[] starts;
        double faults;
        double value;

        Individual(int size) {
            modes = new int[size];
            starts = new int[size];
        }
    }

    private final Run run;
    private final Instance instance;
    private final PlacementDomains domains;
    private final int[][] modes;
    private final PartialSchedule branch;
    private final ScheduleCounter counter;
    private final SplittableRandom random;
    private double best = Double.POSITIVE_INFINITY;
    private int bestMakespan;

    TariffGenerations(Run run, SlotTables tables, PlacementDomains domains) {
        this.run = run;
        this.domains = domains;
        instance = tables.instance;
        modes = IntStream.range(0, instance.size).mapToObj(domains::modes).toArray(int[][]::new);
        branch = new PartialSchedule(tables);
        counter = new ScheduleCounter(run);
        random = new SplittableRandom(run.options().seed());
    }

    void evolve(int population, long generations, int tournament, double mutation) {
        // The first half is the population, best first; the second half takes the children.
        Individual[] all = Stream.generate(() -> new Individual(instance.size))
                .limit(2L * population)
                .toArray(Individual[]::new);
        for (int i = 0; i < population && counter.allows(1); i++) {
            draw(all[i]);
        }
        Arrays.sort(all, 0, population, TariffGenerations::compare);
        for (long generation = 0; generation < generations && counter.allows(1); generation++) {
            for (int i = population; i < all.length; i += 2) {
                Individual mother = all[winner(population, tournament)];
                Individual father = all[winner(population, tournament)];
                int one = random.nextInt(instance.size + 1);
                int other = random.nextInt(instance.size + 1);
                for (int child = i; child < Math.min(i + 2, all.length) && counter.allows(1); child++) {
                    cross(all[child], child == i ? mother : father, child == i ? father : mother, one, other);
                    mutate(all[child], mutation);
                    evaluate(all[child]);
                }
            }
            Arrays.sort(all, TariffGenerations::compare);
        }
        counter.flush();
    }

    private static int compare(Individual first, Individual second) {
        int byFaults = Double.compare(first.faults, second.faults);
        return byFaults != 0 ? byFaults : Double.compare(first.value, second.value);
    }

    private int winner(int population, int tournament) {
        int winner = population;
        for (int round = 0; round < tournament; round++) {
            winner = Math.min(winner, random.nextInt(population));
        }
        return winner;
    }

    /** Draws each gene after those of its predecessors, and again, a few times, while it breaks a constraint. */
    private void draw(Individual individual) {
        long spare = counter.placementsLeft() - instance.size;
        for (int activity : instance.network.topologicalOrder) {
            double faults = branch.faults();
            for (int draws = 1; ; draws++) {
                int mode = modes[activity][random.nextInt(modes[activity].length)];
                int last = domains.earliest(activity) + domains.starts(activity, mode) - 1;
                int first = (int) Math.min(last, Math.max(domains.earliest(activity), branch.ready(activity, mode)));
                individual.modes[activity] = mode;
                individual.starts[activity] = random.nextInt(first, last + 1);
                branch.push(activity, mode, individual.starts[activity]);
                counter.count(1);
                if (branch.faults() <= faults || draws == DRAWS || spare-- <= 0) {
                    break;
                }
                branch.pop();
            }
        }
        judge(individual);
    }

    private static void cross(Individual child, Individual outer, Individual inner, int one, int other) {
        int from = Math.min(one, other);
        int length = Math.abs(one - other);
        System.arraycopy(outer.modes, 0, child.modes, 0, child.modes.length);
        System.arraycopy(outer.starts, 0, child.starts, 0, child.modes.length);
        System.arraycopy(inner.modes, from, child.modes, from, length);
        System.arraycopy(inner.starts, from, child.starts, from, length);
    }

    private void mutate(Individual child, double chance) {
        for (int activity = 0; activity < instance.size; activity++) {
            if (random.nextDouble() < chance) {
                int mode = modes[activity][random.nextInt(modes[activity].length)];
                child.modes[activity] = mode;
                child.starts[activity] = domains.earliest(activity) + random.nextInt(domains.starts(activity, mode));
            }
        }
    }

    private void evaluate(Individual individual) {
        for (int activity = 0; activity < instance.size; activity++) {
            branch.push(activity, individual.modes[activity], individual.starts[activity]);
        }
        counter.count(instance.size);
        judge(individual);
    }

    private void judge(Individual individual) {
        individual.faults = branch.faults();
        individual.value = branch.value();
        int makespan = branch.makespan();
        if (individual.faults == 0
                && (individual.value < best || (individual.value == best && makespan < bestMakespan))) {
            counter.flush();
            if (run.offerIfFeasible(branch.schedule())) {
                best = individual.value;
                bestMakespan = makespan;
            }
        }
        branch.clear();
    }
}

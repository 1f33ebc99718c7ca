package org.psplib.energy.method.special.tabu;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Good solutions that differ from each other, shared by all threads. The distance that they must keep shrinks to
 * nothing as the run goes on, so the search spreads out first and converges at the end of whatever limit it has.
 */
final class ElitePool {
    private static final int CAPACITY = 8;

    /** Of the mean distance between the first members. */
    private static final double FIRST_SPACING = 0.3;

    /** What another machine adds to the distance, where each place along the same machine adds 1. */
    private static final int OTHER_MACHINE = 2;

    private static final class Member {
        private final Sequencing solution;
        private final int[] places;

        Member(Shop shop, Sequencing solution) {
            this.solution = solution;
            places = new int[shop.size];
            int[] taken = new int[shop.machines];
            for (int activity : solution.order()) {
                places[activity] = taken[shop.options[activity][solution.choices()[activity]].machine()]++;
            }
        }

        long distanceTo(Member other) {
            long distance = 0;
            for (int activity = 0; activity < places.length; activity++) {
                distance += solution.choices()[activity] == other.solution.choices()[activity]
                        ? Math.abs(places[activity] - other.places[activity])
                        : OTHER_MACHINE;
            }
            return distance;
        }
    }

    private final Shop shop;

    /** The best first. */
    private final List<Member> members = new ArrayList<>();

    private double firstDistance = Double.NaN;

    ElitePool(Shop shop) {
        this.shop = shop;
    }

    /** Two members, or none while the pool still needs new solutions. Late in a run it makes do with those it has. */
    synchronized List<Sequencing> parents(SplittableRandom random, double progress) {
        if (members.size() < Math.max(2, CAPACITY * (1 - 2 * progress))) {
            return List.of();
        }
        int one = random.nextInt(members.size());
        int other = (one + 1 + random.nextInt(members.size() - 1)) % members.size();
        return List.of(members.get(one).solution, members.get(other).solution);
    }

    /** {@code progress} runs from 0 to 1. */
    synchronized void add(Sequencing solution, double progress) {
        int rank = 0;
        while (rank < members.size() && members.get(rank).solution.isBetterThan(solution)) {
            rank++;
        }
        members.add(rank, new Member(shop, solution));
        if (members.size() > CAPACITY) {
            members.remove(leastUseful(progress));
        }
    }

    /** The worse of the closest two where they are too close, and otherwise the worst. */
    private int leastUseful(double progress) {
        long least = Long.MAX_VALUE;
        int crowded = 0;
        double sum = 0;
        for (int worse = 1; worse < members.size(); worse++) {
            for (int better = 0; better < worse; better++) {
                long distance = members.get(worse).distanceTo(members.get(better));
                sum += distance;
                if (distance <= least) {
                    least = distance;
                    crowded = worse;
                }
            }
        }
        if (Double.isNaN(firstDistance)) {
            firstDistance = 2 * sum / members.size() / (members.size() - 1);
        }
        return least <= FIRST_SPACING * firstDistance * (1 - progress) ? crowded : members.size() - 1;
    }
}

package org.psplib.energy.method.lists;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.decode.Draft;

/**
 * A steady-state population that keeps its members apart: of two that are closer than a radius, only the better stays.
 * The radius shrinks as the budget is used, so the search begins wide and ends deep.
 */
public final class Population {
    private final SearchContext context;
    private final Individual[] members;
    private int size;
    private int worst;

    public Population(SearchContext context, int capacity) {
        this.context = context;
        members = new Individual[capacity];
        Arrays.setAll(members, member -> new Individual(context.instance.size));
    }

    public int size() {
        return size;
    }

    public Individual get(int member) {
        return members[member];
    }

    public Individual best() {
        return Arrays.stream(members, 0, size).min(Individual::rankAgainst).orElseThrow();
    }

    public Individual worst() {
        return members[worst];
    }

    public Individual select(SplittableRandom random) {
        Individual first = members[random.nextInt(size)];
        Individual second = members[random.nextInt(size)];
        return second.rankAgainst(first) < 0 ? second : first;
    }

    /** Copies the candidate in, if it earns a place. */
    public void admit(Individual candidate, double radius) {
        if (size == members.length && candidate.rankAgainst(members[worst]) > 0) {
            return;
        }
        int place = -1;
        for (int member = 0; member < size; member++) {
            double distance = distance(candidate.draft, members[member].draft, radius);
            if (distance <= radius) {
                if (distance == 0 || candidate.rankAgainst(members[member]) > 0) {
                    return;
                }
                place = place < 0 || members[member].rankAgainst(members[place]) > 0 ? member : place;
            }
        }
        members[place >= 0 ? place : size < members.length ? size++ : worst].copyFrom(candidate);
        findWorst();
    }

    public void findWorst() {
        worst = 0;
        for (int member = 1; member < size; member++) {
            worst = members[member].rankAgainst(members[worst]) > 0 ? member : worst;
        }
    }

    /** The mean distance between members that stand next to each other. */
    public double spread() {
        double sum = 0;
        for (int member = 1; member < size; member++) {
            sum += distance(members[member - 1].draft, members[member].draft, Double.POSITIVE_INFINITY);
        }
        return sum / Math.max(1, size - 1);
    }

    /** Slots of difference in the starts, and one for each different mode. It stops counting past {@code enough}. */
    private double distance(Draft first, Draft second, double enough) {
        long limit = (long) enough;
        long sum = 0;
        for (int activity = 0; activity < context.instance.size && sum <= limit; activity++) {
            sum += Math.abs(first.starts[activity] - second.starts[activity])
                    + (first.modes[activity] == second.modes[activity] ? 0 : 1);
        }
        return (double) sum;
    }
}

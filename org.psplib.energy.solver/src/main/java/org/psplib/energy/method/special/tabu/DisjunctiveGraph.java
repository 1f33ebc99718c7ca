package org.psplib.energy.method.special.tabu;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.psplib.energy.method.special.tabu.Shop.Option;

/**
 * The sequence on each machine, with each activity's longest paths from the start and to the end, for one thread. A
 * topological order is kept up to date, so a move recomputes only the heads after it and the tails before it.
 */
final class DisjunctiveGraph {
    final Shop shop;

    /** Stands for a missing neighbour. Its finish and its tail are 0. */
    final int none;

    final int[] choice;
    final int[] machine;
    final long[] duration;
    final int[] previous;
    final int[] next;

    /** By machine. */
    final int[] first;

    /** When the release and the links let an activity start, and when it then finishes at the earliest. */
    final long[] ready;

    final long[] finish;

    /** The time to the end that the links demand after its finish, and the whole time from its latest start. */
    final long[] linkTail;

    final long[] tail;

    /** The activities without a successor. */
    final int[] sinks;

    long makespan;
    long work;

    private final int[] order;
    private final int[] position;
    private final boolean[] carried;
    private final int[] carriedList;

    /** The first linked neighbour on each side. In a job shop it is the only one, which spares a loop. */
    private final int[] predecessor;

    private final int[] successor;
    private final boolean onlyChains;

    DisjunctiveGraph(Shop shop) {
        this.shop = shop;
        none = shop.size;
        choice = new int[none];
        machine = new int[none];
        duration = new long[none + 1];
        previous = new int[none + 1];
        next = new int[none + 1];
        first = new int[shop.machines];
        ready = new long[none];
        finish = new long[none + 1];
        linkTail = new long[none];
        tail = new long[none + 1];
        order = new int[none];
        position = new int[none];
        carried = new boolean[none + 1];
        carriedList = new int[none];
        predecessor = firstOf(shop.predecessors);
        successor = firstOf(shop.successors);
        onlyChains = IntStream.range(0, none)
                .allMatch(activity -> shop.predecessors[activity].length < 2 && shop.successors[activity].length < 2);
        sinks = IntStream.range(0, none)
                .filter(activity -> successor[activity] == none)
                .toArray();
    }

    private static int[] firstOf(int[][] neighbours) {
        return Arrays.stream(neighbours)
                .mapToInt(own -> own.length == 0 ? neighbours.length : own[0])
                .toArray();
    }

    /** Each machine takes its activities in the order of the list, which must respect the links. */
    void load(int[] list, int[] choices) {
        Arrays.fill(first, none);
        Arrays.fill(duration, 0);
        work = 0;
        for (int index = none - 1; index >= 0; index--) {
            place(list[index], index);
            link(list[index], choices[list[index]], none);
        }
        update(0, none - 1);
    }

    Sequencing store() {
        long[] starts = new long[none];
        for (int activity = 0; activity < none; activity++) {
            starts[activity] = finish[activity] - duration[activity];
        }
        return new Sequencing(order.clone(), choice.clone(), starts, makespan, work);
    }

    /** Puts an activity on the machine of an option, directly after another or else first. It must make no cycle. */
    void move(int activity, int option, int after) {
        int oldPrevious = previous[activity];
        int oldNext = next[activity];
        previous[oldNext] = oldPrevious;
        next[oldPrevious] = oldNext;
        if (oldPrevious == none) {
            first[machine[activity]] = oldNext;
        }
        link(activity, option, after);
        int from = position[activity];
        int to = from;
        if (after != none && position[after] > from) {
            to = position[after];
            carry(from, to, 1);
        } else if (next[activity] != none && position[next[activity]] < from) {
            to = position[next[activity]];
            carry(from, to, -1);
        }
        update(Math.min(from, to), Math.max(from, to));
    }

    /** False only where no path leads from a successor of {@code activity} to {@code other}. */
    boolean mayHaveToPrecede(int activity, int other) {
        if (onlyChains) {
            return successor[activity] != none && mayReach(successor[activity], other);
        }
        for (int linked : shop.successors[activity]) {
            if (mayReach(linked, other)) {
                return true;
            }
        }
        return false;
    }

    /** False only where no path leads from {@code other} to a predecessor of {@code activity}. */
    boolean mayHaveToFollow(int activity, int other) {
        if (onlyChains) {
            return predecessor[activity] != none && mayReach(other, predecessor[activity]);
        }
        for (int linked : shop.predecessors[activity]) {
            if (mayReach(other, linked)) {
                return true;
            }
        }
        return false;
    }

    long finishFrom(long earliest, int onMachine, long length) {
        return shop.breaks.earliestStart(onMachine, earliest, length) + length;
    }

    /** Breaks lie where they do, so tails count back from the finish to beat, a slot before the makespan. */
    long tailFrom(long afterwards, int onMachine, long length) {
        long goal = makespan - 1;
        return goal - shop.breaks.latestFinish(onMachine, goal - afterwards, length) + length;
    }

    private boolean mayReach(int from, int to) {
        return from == to
                || (finish[from] <= finish[to] - duration[to]
                        && tail[from] - duration[from] >= tail[to]
                        && position[from] < position[to]);
    }

    private void link(int activity, int option, int after) {
        Option chosen = shop.options[activity][option];
        choice[activity] = option;
        machine[activity] = chosen.machine();
        work += chosen.duration() - duration[activity];
        duration[activity] = chosen.duration();
        int before = after == none ? first[chosen.machine()] : next[after];
        previous[activity] = after;
        next[activity] = before;
        previous[before] = activity;
        next[after] = activity;
        if (after == none) {
            first[chosen.machine()] = activity;
        }
    }

    /** Takes the activity at {@code from} past the one at {@code to} in the order, with all that depends on it. */
    private void carry(int from, int to, int step) {
        int[] onMachine = step > 0 ? previous : next;
        int[][] linked = step > 0 ? shop.predecessors : shop.successors;
        int[] firstLinked = step > 0 ? predecessor : successor;
        int count = 0;
        int free = from;
        for (int index = from; index != to + step; index += step) {
            int activity = order[index];
            if (index == from
                    || carried[onMachine[activity]]
                    || carried[firstLinked[activity]]
                    || (!onlyChains && anyCarried(linked[activity]))) {
                carried[activity] = true;
                carriedList[count++] = activity;
            } else {
                place(activity, free);
                free += step;
            }
        }
        for (int index = 0; index < count; index++, free += step) {
            carried[carriedList[index]] = false;
            place(carriedList[index], free);
        }
    }

    private boolean anyCarried(int[] activities) {
        for (int activity : activities) {
            if (carried[activity]) {
                return true;
            }
        }
        return false;
    }

    private void place(int activity, int index) {
        order[index] = activity;
        position[activity] = index;
    }

    private void update(int firstChanged, int lastChanged) {
        long[] release = shop.release;
        for (int index = firstChanged; index < none; index++) {
            int activity = order[index];
            long linked = onlyChains ? finish[predecessor[activity]] : largest(finish, shop.predecessors[activity]);
            long own = larger(linked, release[activity]);
            ready[activity] = own;
            finish[activity] =
                    finishFrom(larger(own, finish[previous[activity]]), machine[activity], duration[activity]);
        }
        makespan = largest(finish, sinks);
        for (int index = shop.breaks.exist() ? none - 1 : lastChanged; index >= 0; index--) {
            int activity = order[index];
            long own = onlyChains ? tail[successor[activity]] : largest(tail, shop.successors[activity]);
            linkTail[activity] = own;
            tail[activity] = tailFrom(larger(own, tail[next[activity]]), machine[activity], duration[activity]);
        }
    }

    /** The maximum without a branch: Java 17 compiles one for longs, and here it could not be predicted. */
    static long larger(long one, long other) {
        long difference = one - other;
        return one - (difference & (difference >> (Long.SIZE - 1)));
    }

    private static long largest(long[] values, int[] activities) {
        long largest = 0;
        for (int activity : activities) {
            largest = larger(largest, values[activity]);
        }
        return largest;
    }
}

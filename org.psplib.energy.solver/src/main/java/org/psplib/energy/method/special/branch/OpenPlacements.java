package org.psplib.energy.method.special.branch;

/** The placements that one activity has left. Each cost includes the surcharges and fines that it would cause alone. */
final class OpenPlacements {
    final PricedMode[] mode;
    final int[] start;
    final long[] cost;
    int count;
    /** The least cost without fines. */
    long cheapest;
    /** The least cost with them. */
    long cheapestWithFines;

    OpenPlacements(int room) {
        mode = new PricedMode[room];
        start = new int[room];
        cost = new long[room];
    }

    void put(PricedMode chosen, int slot, long costAlone) {
        mode[count] = chosen;
        start[count] = slot;
        cost[count++] = costAlone;
    }

    /** The last one takes its place. */
    void remove(int index) {
        count--;
        mode[index] = mode[count];
        start[index] = start[count];
        cost[index] = cost[count];
    }
}

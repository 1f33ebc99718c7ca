package org.psplib.energy.method.branch;

/** The placements that one activity has left. Each cost includes the surcharges and fines that it would cause alone. */
final class OpenPlacements {
    final PlacementCosts.Option[] option;
    final int[] start;
    final long[] alone;
    int count;
    /** The least cost without fines, and with them. */
    long cheapest;

    long cheapestAlone;

    OpenPlacements(int room) {
        option = new PlacementCosts.Option[room];
        start = new int[room];
        alone = new long[room];
    }

    void put(PlacementCosts.Option mode, int slot, long cost) {
        option[count] = mode;
        start[count] = slot;
        alone[count++] = cost;
    }

    /** The last one takes its place. */
    void remove(int index) {
        count--;
        option[index] = option[count];
        start[index] = start[count];
        alone[index] = alone[count];
    }
}

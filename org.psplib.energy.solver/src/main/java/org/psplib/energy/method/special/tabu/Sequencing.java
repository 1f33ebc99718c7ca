package org.psplib.energy.method.special.tabu;

/**
 * A stored solution of a shop. Its arrays are never changed.
 *
 * @param order all activities, each after its predecessors and after those that come before it on its machine
 * @param choices each activity's index into its options
 * @param starts the earliest that the order allows
 * @param work the sum of the durations
 */
@SuppressWarnings("ArrayRecordComponent") // Inner loops read them, and solutions are compared by their distance.
record Sequencing(int[] order, int[] choices, long[] starts, long makespan, long work) {
    /** Of two that are equally long, the one with less work has more room to improve. */
    boolean isBetterThan(Sequencing other) {
        return makespan < other.makespan || (makespan == other.makespan && work < other.work);
    }
}

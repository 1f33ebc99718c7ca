package org.psplib.energy.method.relax;

/** Counts what a {@link CountedModel} would hold, before it is built. */
final class ModelSize {
    static final int MOST_CELLS = 12_000;

    private static final long MOST_COLUMNS = 1_000_000;
    /** Each column of an activity that pauses is a footprint of its own, and takes the memory of this many others. */
    private static final long PAUSING_WEIGHT = 20;
    /** Of all columns together; pricing them once visits no more. */
    private static final long MOST_CELLS_TOUCHED = 40_000_000;

    private final long cells;
    private long columns;
    private long cellsTouched;

    ModelSize(long cells) {
        this.cells = cells;
    }

    void add(long starts, long cellsOfEach, boolean pauses) {
        columns += starts * (pauses ? PAUSING_WEIGHT : 1);
        cellsTouched += starts * cellsOfEach;
    }

    boolean isBearable() {
        return cells <= MOST_CELLS && columns <= MOST_COLUMNS && cellsTouched <= MOST_CELLS_TOUCHED;
    }
}

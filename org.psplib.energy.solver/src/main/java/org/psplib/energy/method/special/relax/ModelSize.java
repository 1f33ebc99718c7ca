package org.psplib.energy.method.special.relax;

/** Counts what a {@link CountedModel} would hold, before it is built. */
final class ModelSize {
    static final int MOST_CELLS = 12_000;

    private static final long MOST_COLUMNS = 1_000_000;

    /** Of all columns together; pricing them once visits no more. */
    private static final long MOST_CELLS_TOUCHED = 40_000_000;

    private final long cells;
    private long columns;
    private long cellsTouched;

    ModelSize(long cells) {
        this.cells = cells;
    }

    void add(long starts, long cellsOfEach) {
        columns += starts;
        cellsTouched += starts * cellsOfEach;
    }

    boolean isBearable() {
        return cells <= MOST_CELLS && columns <= MOST_COLUMNS && cellsTouched <= MOST_CELLS_TOUCHED;
    }
}

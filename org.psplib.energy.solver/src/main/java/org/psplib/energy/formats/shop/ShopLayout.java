package org.psplib.energy.formats.shop;

/** How a shop file lists its operations, after a line with the numbers of jobs and machines. */
enum ShopLayout {
    /** A line for each job, with a machine and a duration for each operation. */
    PAIRS,
    /** The same, where each job has one operation for each machine and may take several lines. */
    WRAPPED_PAIRS,
    /** Taillard's: a table of durations, then one of machines, each with a line for each job. */
    TABLES,
    /** Brandimarte's: each job counts its operations, and each operation its pairs of machine and duration. */
    FLEXIBLE,
    /** The same, where a job may take several lines. */
    WRAPPED_FLEXIBLE
}

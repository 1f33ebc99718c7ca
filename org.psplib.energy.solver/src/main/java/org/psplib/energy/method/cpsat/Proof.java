package org.psplib.energy.method.cpsat;

/** Closes the gap between a run's best schedule and its bound, and finishes the run once ties are settled too. */
interface Proof {
    /** Works on one part of the proof. False where no part is left for the calling thread. */
    boolean step(WindowQuery.Effort effort);
}

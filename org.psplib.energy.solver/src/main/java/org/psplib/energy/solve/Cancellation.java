package org.psplib.energy.solve;

/** Lets another thread end a run early. The run keeps its best schedule. */
public final class Cancellation {
    private volatile boolean cancelled;

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }
}

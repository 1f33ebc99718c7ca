package org.psplib.energy.method.decode;

/** Lets a heuristic choose each activity's mode at the moment it is placed. */
@FunctionalInterface
public interface ModeChooser {
    /** Tries a mode. Each trial counts as one placement. */
    @FunctionalInterface
    interface Trial {
        /** The first start from {@code earliest} to {@code latest} at which it fits; negative where there is none. */
        long firstFit(int mode, long earliest, long latest);
    }

    /**
     * Sets the activity's mode in the draft, and returns a start that a trial gave for that mode. The draft still holds
     * the activity's start from before this pass.
     *
     * @param ready when its predecessors have finished
     */
    long choose(Draft draft, int activity, long ready, Trial trial);
}

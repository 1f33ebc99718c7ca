package org.psplib.energy.method.compile;

/** Backward decoding mirrors time: successors come first, and a start counts back from the project's end. */
public enum Direction {
    FORWARD,
    BACKWARD;

    public Direction opposite() {
        return this == FORWARD ? BACKWARD : FORWARD;
    }
}

package org.psplib.energy.model;

/** The slots {@code from} to {@code to - 1}. */
public record Period(long from, long to) {
    public long length() {
        return to - from;
    }

    public boolean contains(long slot) {
        return from <= slot && slot < to;
    }
}

package org.psplib.energy.model;

import java.util.OptionalLong;

/** Between two activities, by index: {@code minLag <= time(to, toAnchor) - time(from, fromAnchor) <= maxLag}. */
public record Link(int from, Anchor fromAnchor, int to, Anchor toAnchor, long minLag, OptionalLong maxLag) {
    public Link {
        Limits.requireWithin("A minimum lag", minLag, -Limits.WHOLE_NUMBER, Limits.WHOLE_NUMBER);
        Limits.requireWithin("A maximum lag", maxLag.orElse(0), -Limits.WHOLE_NUMBER, Limits.WHOLE_NUMBER);
    }

    /** Plain precedence: {@code to} starts once {@code from} has finished. */
    public static Link finishToStart(int from, int to) {
        return new Link(from, Anchor.FINISH, to, Anchor.START, 0, OptionalLong.empty());
    }

    public boolean isPlain() {
        return fromAnchor == Anchor.FINISH && toAnchor == Anchor.START && minLag == 0 && maxLag.isEmpty();
    }
}

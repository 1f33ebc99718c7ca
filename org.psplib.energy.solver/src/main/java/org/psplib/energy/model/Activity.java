package org.psplib.energy.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * Work that runs once, without interruption, in one of its modes.
 *
 * @param release the earliest start
 * @param deadline the latest finish
 * @param fixedMode an index into {@code modes}
 */
public record Activity(
        String name,
        Optional<String> title,
        List<Mode> modes,
        long release,
        OptionalLong deadline,
        OptionalLong fixedStart,
        OptionalInt fixedMode) {
    public Activity {
        modes = List.copyOf(modes);
        Limits.requireWithin("The number of modes of " + name, modes.size(), 1, Limits.MODES_PER_ACTIVITY);
        Limits.requireWhole("The release of " + name, release);
        Limits.requireWhole("The deadline of " + name, deadline.orElse(0));
        Limits.requireWhole("The fixed start of " + name, fixedStart.orElse(0));
        Limits.requireWithin("The fixed mode of " + name, fixedMode.orElse(0), 0, modes.size() - 1);
    }

    public static Activity of(String name, List<Mode> modes) {
        return new Activity(
                name, Optional.empty(), modes, 0, OptionalLong.empty(), OptionalLong.empty(), OptionalInt.empty());
    }

    public Activity withModes(List<Mode> others) {
        return new Activity(name, title, others, release, deadline, fixedStart, fixedMode);
    }

    public Activity withWindow(long earliestStart, OptionalLong latestFinish) {
        return new Activity(name, title, modes, earliestStart, latestFinish, fixedStart, fixedMode);
    }

    public Activity withFixed(OptionalLong start, OptionalInt mode) {
        return new Activity(name, title, modes, release, deadline, start, mode);
    }

    /** False for the other modes of an activity whose mode is fixed. */
    public boolean allows(int mode) {
        return fixedMode.orElse(mode) == mode;
    }
}

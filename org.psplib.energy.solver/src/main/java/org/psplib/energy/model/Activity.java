package org.psplib.energy.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * Work that runs once, in one of its modes.
 *
 * @param release the earliest start
 * @param deadline the latest finish
 * @param fixedMode an index into {@code modes}
 * @param family for changeovers; see {@link #familyName()}
 * @param pauses it stops over breaks, the slots in which a resource that its mode uses has capacity 0
 * @param sameMachineAs the index of an activity whose {@linkplain Project#machineOf machine} it must share
 */
public record Activity(
        String name,
        Optional<String> title,
        List<Mode> modes,
        long release,
        OptionalLong deadline,
        OptionalLong fixedStart,
        OptionalInt fixedMode,
        Optional<String> family,
        boolean pauses,
        Optional<DueDate> due,
        OptionalInt sameMachineAs) {
    public Activity {
        modes = List.copyOf(modes);
        Limits.requireWithin("The number of modes of " + name, modes.size(), 1, Limits.MODES_PER_ACTIVITY);
        Limits.requireWhole("The release of " + name, release);
        Limits.requireWhole("The deadline of " + name, deadline.orElse(0));
        Limits.requireWhole("The fixed start of " + name, fixedStart.orElse(0));
        Limits.requireWithin("The fixed mode of " + name, fixedMode.orElse(0), 0, modes.size() - 1);
    }

    public Activity(
            String name,
            Optional<String> title,
            List<Mode> modes,
            long release,
            OptionalLong deadline,
            OptionalLong fixedStart,
            OptionalInt fixedMode) {
        this(
                name,
                title,
                modes,
                release,
                deadline,
                fixedStart,
                fixedMode,
                Optional.empty(),
                false,
                Optional.empty(),
                OptionalInt.empty());
    }

    public static Activity of(String name, List<Mode> modes) {
        return new Activity(
                name, Optional.empty(), modes, 0, OptionalLong.empty(), OptionalLong.empty(), OptionalInt.empty());
    }

    public Activity withModes(List<Mode> others) {
        return new Activity(
                name, title, others, release, deadline, fixedStart, fixedMode, family, pauses, due, sameMachineAs);
    }

    public Activity withWindow(long earliestStart, OptionalLong latestFinish) {
        return new Activity(
                name,
                title,
                modes,
                earliestStart,
                latestFinish,
                fixedStart,
                fixedMode,
                family,
                pauses,
                due,
                sameMachineAs);
    }

    public Activity withFixed(OptionalLong start, OptionalInt mode) {
        return new Activity(name, title, modes, release, deadline, start, mode, family, pauses, due, sameMachineAs);
    }

    public Activity withFamily(Optional<String> value) {
        return new Activity(
                name, title, modes, release, deadline, fixedStart, fixedMode, value, pauses, due, sameMachineAs);
    }

    public Activity withPauses(boolean value) {
        return new Activity(
                name, title, modes, release, deadline, fixedStart, fixedMode, family, value, due, sameMachineAs);
    }

    public Activity withDue(Optional<DueDate> value) {
        return new Activity(
                name, title, modes, release, deadline, fixedStart, fixedMode, family, pauses, value, sameMachineAs);
    }

    public Activity withSameMachineAs(OptionalInt value) {
        return new Activity(name, title, modes, release, deadline, fixedStart, fixedMode, family, pauses, due, value);
    }

    public Activity withName(String otherName, Optional<String> otherTitle) {
        return new Activity(
                otherName,
                otherTitle,
                modes,
                release,
                deadline,
                fixedStart,
                fixedMode,
                family,
                pauses,
                due,
                sameMachineAs);
    }

    /** The family, which is the activity's own name where none is stated. */
    public String familyName() {
        return family.orElse(name);
    }

    /** False for the other modes of an activity whose mode is fixed. */
    public boolean allows(int mode) {
        return fixedMode.orElse(mode) == mode;
    }

    /** All modes, or the fixed one alone. */
    public List<Mode> allowedModes() {
        return fixedMode.isPresent() ? List.of(modes.get(fixedMode.getAsInt())) : modes;
    }
}

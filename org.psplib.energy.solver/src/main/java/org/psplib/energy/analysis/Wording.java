package org.psplib.energy.analysis;

import java.util.List;
import java.util.stream.Collectors;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** Quantities for messages, in the units that the project's author uses. */
public final class Wording {
    private static final int PLACES = 4;
    private static final int LONGEST_CHAIN = 40;

    private Wording() {}

    /** For example "3 slots", or "1.5 h" in a project with a slot length. */
    public static String time(Project project, long slots) {
        return project.clock().isPresent()
                ? hours(project.hoursPerSlot().times(slots))
                : slots + (slots == 1 ? " slot" : " slots");
    }

    /** Exactly, in hours or minutes, as the language spells it. */
    public static String hours(Rational hours) {
        boolean inHours = hours.isWhole()
                || (hours.times(4).isWhole() && hours.times(hours).compareTo(Rational.ONE) > 0);
        return inHours ? hours + " h" : hours.times(60) + " min";
    }

    static String energy(Project project, Rational energy) {
        return energy.toDecimalString(PLACES) + (project.clock().isPresent() ? " kWh" : "");
    }

    /** A load, which the model keeps as energy per slot. */
    static String power(Project project, Rational load) {
        return load.dividedBy(project.hoursPerSlot()).toDecimalString(PLACES)
                + (project.clock().isPresent() ? " kW" : "");
    }

    /** "Mode fast of dig", or "Activity dig" where it has no other. */
    static String mode(Project project, int activity, int mode) {
        Activity owner = project.activity(activity);
        return owner.modes().size() == 1
                ? "Activity " + owner.name()
                : "Mode " + owner.modes().get(mode).name() + " of " + owner.name();
    }

    /** "dig → build"; the middle of a very long chain is counted, not named. */
    static String chain(Project project, List<Integer> activities) {
        int half = LONGEST_CHAIN / 2;
        if (activities.size() > LONGEST_CHAIN + 1) {
            return chain(project, activities.subList(0, half)) + " → (" + (activities.size() - LONGEST_CHAIN)
                    + " more) → " + chain(project, activities.subList(activities.size() - half, activities.size()));
        }
        return activities.stream().map(index -> project.activity(index).name()).collect(Collectors.joining(" → "));
    }
}

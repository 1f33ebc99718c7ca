package org.psplib.energy.study.generate;

import org.psplib.energy.model.Rational;

/**
 * What a random project is to be like.
 *
 * @param complexity NC
 * @param factor RF
 * @param strength RS
 * @param energy whether each activity gets PSPLIB-ENERGY's three modes
 */
public record Design(
        int activities, int resources, Rational complexity, Rational factor, Rational strength, boolean energy) {
    public static final int MOST_ACTIVITIES = 20_000;
    private static final int MOST_RESOURCES = 100;
    private static final int MOST_COMPLEXITY = 10;

    public Design {
        require("The number of activities", Rational.of(activities), 1, MOST_ACTIVITIES);
        require("The number of resources", Rational.of(resources), 1, MOST_RESOURCES);
        require("NC", complexity, 0, MOST_COMPLEXITY);
        require("RF", factor, 0, 1);
        require("RS", strength, 0, 1);
    }

    static void require(String what, Rational value, int least, int most) {
        if (value.compareTo(Rational.of(least)) < 0 || value.compareTo(Rational.of(most)) > 0) {
            throw new IllegalArgumentException(
                    what + " is " + value + ". Give a value from " + least + " to " + most + ".");
        }
    }
}

package org.psplib.energy.formats.bounds;

import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Rational;

/**
 * What is published about one instance.
 *
 * @param objective the kind that the values are of; absent for the project's own
 * @param best the value of the best known schedule
 * @param bound no schedule has a better value
 * @param tolerance how far rounding may have moved the values
 */
public record PublishedValue(
        Optional<Objective.Kind> objective,
        Optional<Rational> best,
        Optional<Rational> bound,
        boolean infeasible,
        Rational tolerance) {
    static PublishedValue ofMakespan(Optional<Rational> upper, Optional<Rational> lower, boolean infeasible) {
        return new PublishedValue(Optional.of(Objective.Kind.MAKESPAN), upper, lower, infeasible, Rational.ZERO);
    }

    public boolean isAbout(Objective.Kind kind) {
        return infeasible || objective.map(kind::equals).orElse(true);
    }

    /** The tighter of two statements about the same objective. */
    PublishedValue with(PublishedValue other) {
        return new PublishedValue(
                objective,
                either(best, other.best, isMaximized()),
                either(bound, other.bound, !isMaximized()),
                infeasible || other.infeasible,
                tolerance.max(other.tolerance));
    }

    boolean contradictsItself() {
        if (best.isEmpty()) {
            return false;
        }
        Rational room = best.get().minus(bound.orElse(best.get()));
        return infeasible
                || (isMaximized() ? room.negate() : room).plus(tolerance).signum() < 0;
    }

    private boolean isMaximized() {
        return objective.equals(Optional.of(Objective.Kind.EFFICIENCY));
    }

    private static Optional<Rational> either(Optional<Rational> first, Optional<Rational> second, boolean larger) {
        return Stream.concat(first.stream(), second.stream()).reduce(larger ? Rational::max : Rational::min);
    }
}

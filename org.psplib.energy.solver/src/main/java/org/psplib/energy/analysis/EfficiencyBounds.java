package org.psplib.energy.analysis;

import java.util.Optional;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/**
 * The two lower bounds that efficiency is measured against.
 *
 * @param lb0min the critical path with each activity's shortest mode, in slots; lags and releases count
 * @param emin the sum of each activity's least energy
 */
public record EfficiencyBounds(long lb0min, Rational emin) {
    public static EfficiencyBounds of(Project project) {
        Rational emin = Rational.ZERO;
        for (Activity activity : project.activities()) {
            emin = emin.plus(activity.modes().stream()
                    .map(Mode::energy)
                    .min(Rational::compareTo)
                    .orElseThrow());
        }
        return new EfficiencyBounds(TemporalNetwork.withAllModes(project).earliestEnd(), emin);
    }

    /** Efficiency has a meaning only where every schedule takes time and energy. */
    public boolean defineEfficiency() {
        return lb0min > 0 && emin.signum() > 0;
    }

    public Optional<Rational> efficiency(long makespan, Rational energy) {
        return defineEfficiency() && makespan > 0 && energy.signum() > 0
                ? Optional.of(emin.times(lb0min).dividedBy(energy.times(makespan)))
                : Optional.empty();
    }

    /** The papers' CSR, {@code 1 / (LB0min · emin)}. */
    public Optional<Rational> csr() {
        return defineEfficiency() ? Optional.of(Rational.ONE.dividedBy(emin.times(lb0min))) : Optional.empty();
    }
}

package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import java.util.function.ToLongFunction;
import org.psplib.energy.method.ModeWindows;
import org.psplib.energy.method.ScaledLoads;
import org.psplib.energy.model.Schedule;

/**
 * A CP-SAT model of the schedules in one box. It admits each of them, or one as good, and never overstates a value, so
 * its bounds and its infeasibility hold for the project's exact numbers.
 */
interface Formulation {
    /** The formulation that solves fastest. {@code checkpoint} is called often, and throws to abandon the work. */
    static Formulation of(ModeWindows choices, ScaledLoads loads, Runnable checkpoint) {
        return ClauseFormulation.suits(choices)
                ? new ClauseFormulation(choices, checkpoint)
                : new IntervalFormulation(choices, loads, checkpoint);
    }

    CpModel model();

    /** The weighted sum or, for efficiency, the energy. */
    WeightedSum.Whole objective();

    void tune(SatParameters.Builder parameters);

    Schedule schedule(ToLongFunction<LinearArgument> value);
}

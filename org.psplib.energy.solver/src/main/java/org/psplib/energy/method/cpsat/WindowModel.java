package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import java.util.function.ToLongFunction;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ScaledLoads;
import org.psplib.energy.model.Schedule;

/**
 * A CP-SAT model of the schedules in one {@link org.psplib.energy.method.ProjectWindow}. It admits each of them, or one
 * as good, and never overstates a value, so its bounds and its infeasibility hold for the project's exact numbers.
 */
interface WindowModel {
    /** The model that solves fastest. {@code checkpoint} is called often, and throws to abandon the work. */
    static WindowModel of(ModeWindows windows, SlotNeeds needs, ScaledLoads loads, Runnable checkpoint) {
        return ClauseModel.suits(windows, needs)
                ? new ClauseModel(windows, checkpoint)
                : new GeneralModel(new ScheduleVariables(windows, checkpoint), needs, loads);
    }

    CpModel model();

    /** The weighted sum or, for efficiency, the energy. */
    WeightedSum.Whole objective();

    /** False where a number was rounded, so that a solution may break a rule or be worse than it seems. */
    boolean isExact();

    /** Rules out this schedule, and at most those that are sure to get the same verdict and value from the checker. */
    void exclude(Schedule schedule);

    void tune(SatParameters.Builder parameters);

    Schedule schedule(ToLongFunction<LinearArgument> value);
}

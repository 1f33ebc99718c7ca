package org.psplib.energy.method.special.tabu;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolverThreads;

/** Runs a search on each of several threads. Under a budget of schedules it uses one, so that a seed repeats exactly. */
final class TabuThreads {
    private TabuThreads() {}

    /** Each search is made on the calling thread, with a counter that stops it at an optimum or once it is to leave. */
    static void run(Run run, int threads, BooleanSupplier leave, Function<ScheduleCounter, Runnable> searches) {
        BooleanSupplier done = () -> run.isOptimal() || leave.getAsBoolean();
        Runnable own = searches.apply(new ScheduleCounter(run, done));
        if (threads == 1 || run.options().schedules().isPresent()) {
            own.run();
            return;
        }
        try (SolverThreads others = new SolverThreads(run)) {
            for (int thread = 1; thread < threads; thread++) {
                others.start(searches.apply(new ScheduleCounter(run, () -> others.isOver() || done.getAsBoolean())));
            }
            own.run();
        }
    }
}

package org.psplib.energy.method.auto;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.psplib.energy.solve.SolverThreads;

/** Takes the threads of one run through a table of rows. All times come from the run's clock. */
final class Portfolio {
    private final List<Timetable.Row> rows;
    private final Situation situation;
    private final SolverThreads threads;
    private final int workers;

    Portfolio(List<Timetable.Row> rows, Situation situation) {
        this.rows = rows;
        this.situation = situation;
        threads = situation.threads;
        workers = situation.run.options().threadCount();
    }

    /** The searches run on the calling thread, which is sure to be waited for. Native code never does. */
    void solve() {
        int provers = Math.max(1, workers / 2);
        if (!situation.isTimed && situation.run.options().timeLimit().isEmpty()) {
            spendSchedules();
            return;
        }
        if (situation.isAlone) {
            take(Timetable.Lane.OPENING, 1, () -> false);
            threads.call(() -> take(Timetable.Lane.PROOFS, 1, () -> false));
            take(Timetable.Lane.SEARCHES, 1, situation.run::isOptimal);
        } else {
            threads.start(() -> {
                take(Timetable.Lane.PROOFS, provers, () -> false);
                take(Timetable.Lane.SEARCHES, provers, () -> situation.run.isOptimal() || !situation.isTimed);
                take(Timetable.Lane.CLOSING, provers, () -> false);
            });
            take(Timetable.Lane.SEARCHES, workers - provers, () -> false);
        }
        threads.start(() -> take(Timetable.Lane.CLOSING, Math.max(1, workers - provers), () -> false));
        threads.await();
    }

    /** Takes the rows of one lane, until the run is over or {@code leave} is true. */
    void take(Timetable.Lane lane, int count, BooleanSupplier leave) {
        for (Timetable.Row row : rows) {
            if (row.lane() == lane
                    && !situation.run.shouldStop()
                    && !leave.getAsBoolean()
                    && isWanted(row.engine())
                    && row.applies().test(situation)) {
                BooleanSupplier over = row.until().apply(situation);
                row.work()
                        .accept(new Turn(
                                situation,
                                threads.creditedTo(row.engine().label()),
                                count,
                                row.share(),
                                () -> over.getAsBoolean() || leave.getAsBoolean()));
            }
        }
    }

    /** Once the value is proved, only an engine that gives both can still find an earlier finish and prove it. */
    private boolean isWanted(Engine engine) {
        return engine.gives == Engine.Gives.BOTH || !situation.run.isOptimal();
    }

    /** A budget of schedules promises a result that repeats, so nothing may race with the search. */
    private void spendSchedules() {
        take(Timetable.Lane.SEARCHES, workers, () -> false);
        if (situation.run.best().isEmpty() && Timetable.mayFindSchedule(situation)) {
            try (SolverThreads later = new SolverThreads(situation.run)) {
                Situation anew = new Situation(later, situation.nativeProblem, situation.without);
                later.start(new Turn(anew, later, 1, 1, later::isOver)::findAnySchedule);
                later.awaitUnless(() -> situation.run.best().isPresent());
            }
        }
    }
}

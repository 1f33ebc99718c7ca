package org.psplib.energy.exact;

import org.psplib.energy.model.Project;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

/** OR-Tools CP-SAT on every part of the model and every objective. It proves optima and infeasibility. */
public final class ExactSolver implements Solver {
    /** Shares of the time that proving and improving take in turn, on one thread. */
    private static final double TURN = 0.2;

    private static final double SMALL_GAP = 0.03;

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "OR-Tools CP-SAT, which proves optima and infeasibility";
    }

    @Override
    public void solve(Run run) {
        try (Crew crew = new Crew(run)) {
            crew.start(() -> lead(crew, run.options().threadCount()));
            crew.await();
        }
    }

    private static void lead(Crew crew, int threads) {
        NativeLibrary.problem().ifPresent(problem -> {
            throw RefusalException.ofOptions(problem + " Use the solver search.");
        });
        Exact exact = new Exact(crew);
        Project project = crew.run().project();
        boolean fits = Exact.fits(project);
        if (!fits) {
            crew.report(
                    run -> run.notice("The project has too many slots for one CP-SAT model, so it is solved a stretch"
                            + " at a time and has no bound. The solver auto suits it better."));
        }
        if (fits && !exact.isShared() && !Goal.needsSlots(project)) {
            exact.prove(threads, crew::isOver);
            return;
        }
        exact.findSchedule(threads);
        for (int lane = 1; lane < threads; lane++) {
            boolean proves = exact.isShared();
            crew.start(() -> alternate(crew, exact, proves));
        }
        if (threads > 1) {
            exact.prove(1, crew::isOver);
        }
        alternate(crew, exact, true);
    }

    /** Better schedules make the proof easier, until the gap is small enough to close. */
    private static void alternate(Crew crew, Exact exact, boolean proves) {
        double turn = TURN / 8;
        while (proves && exact.prove(1, crew.after(exact.gap() < SMALL_GAP ? 1 : turn))) {
            crew.checkpoint();
            exact.improve(crew.after(turn));
            turn = Math.min(TURN, 2 * turn);
        }
        exact.improve(crew::isOver);
        exact.prove(1, crew::isOver);
    }
}

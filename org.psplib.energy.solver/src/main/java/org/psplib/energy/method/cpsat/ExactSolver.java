package org.psplib.energy.method.cpsat;

import org.psplib.energy.method.search.SearchSolver;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.SolverThreads;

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
    public Support support() {
        return CpSatRun.SUPPORT;
    }

    @Override
    public void solve(Run run) {
        try (SolverThreads solverThreads = new SolverThreads(run)) {
            if (!CpSatRun.canFindSchedule(run.project())) {
                run.notice("The project is too large for CP-SAT to find a first schedule, so that is the search's.");
                new SearchSolver().solve(run, 1, () -> run.best().isPresent() || solverThreads.isOver());
            }
            solverThreads.start(() -> startThreads(solverThreads, run.options().threadCount()));
            solverThreads.await();
        }
    }

    private static void startThreads(SolverThreads solverThreads, int threads) {
        NativeLibrary.problem().ifPresent(problem -> {
            throw RefusalException.ofOptions(problem + " Use the solver search.");
        });
        CpSatRun cpSat = new CpSatRun(solverThreads);
        Project project = solverThreads.run().project();
        boolean fits = CpSatRun.fits(project);
        if (!fits) {
            solverThreads.report(
                    run -> run.notice("The project is too large for one CP-SAT model, so it is solved a part"
                            + " at a time, which gives no bound. The solver auto suits it better."));
        }
        if (fits && !cpSat.isShared() && !CpSatRun.needsSlots(project)) {
            cpSat.prove(threads, solverThreads::isOver);
            return;
        }
        cpSat.findSchedule(threads);
        for (int thread = 1; thread < threads; thread++) {
            boolean proves = cpSat.isShared();
            solverThreads.start(() -> alternate(solverThreads, cpSat, proves));
        }
        if (threads > 1) {
            cpSat.prove(1, solverThreads::isOver);
        }
        alternate(solverThreads, cpSat, true);
    }

    /** Better schedules make the proof easier, until the gap is small enough to close. */
    private static void alternate(SolverThreads solverThreads, CpSatRun cpSat, boolean proves) {
        double turn = TURN / 8;
        while (proves
                && cpSat.prove(1, solverThreads.after(CpSatRun.gap(solverThreads.run()) < SMALL_GAP ? 1 : turn))) {
            solverThreads.checkpoint();
            cpSat.improve(solverThreads.after(turn));
            turn = Math.min(TURN, 2 * turn);
        }
        cpSat.improve(solverThreads::isOver);
        cpSat.prove(1, solverThreads::isOver);
    }
}

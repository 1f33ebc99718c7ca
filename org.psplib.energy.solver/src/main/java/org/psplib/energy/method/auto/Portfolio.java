package org.psplib.energy.method.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.psplib.energy.method.branch.BranchAndBound;
import org.psplib.energy.method.branch.OrderEnumeration;
import org.psplib.energy.method.cpsat.CpSatRun;
import org.psplib.energy.method.cpsat.ModeRelaxation;
import org.psplib.energy.method.cpsat.NativeLibrary;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;

/** Decides what each core does during one run. Times are shares of the time limit. */
final class Portfolio {
    /** Many projects are settled before the native library would have loaded. */
    private static final double HEAD_START = 0.03;

    /** A search that holds up the proof hands a small project over early. */
    private static final double SEARCH_PER_ACTIVITY = 0.002;
    /** What the search gets before it gives up a core, or calls for help with a first schedule. */
    private static final double SEARCH_SHARE = 0.15;
    /** What a proof gets even if it is hopeless, for the sake of the bound. */
    private static final double BOUND_SHARE = 0.25;

    /** One search soon settles on the cost of a small project, while its bound takes long to rise. */
    private static final double SMALL_BILL_UNTIL = 0.9;

    /** What a search among the modes of the relaxation gets, of at most the default limit. */
    private static final double RELAXED_MODES_SHARE = 0.4;

    /** Up to this size, the branch and bound and CP-SAT each get a brief turn before the long ones. */
    private static final int TINY_PROJECT = 8;

    private static final double BRIEF_SHARE = 0.05;

    /** What the branch and bound gets for a proof. */
    private static final double BRANCHING_SHARE = 0.7;
    /** Proofs of small projects, and of small gaps, can end at any moment. */
    private static final int SMALL_PROJECT = 40;

    private static final double SMALL_GAP = 0.02;
    private static final double HOPELESS_GAP = 0.15;
    private static final int LARGE_PROJECT = 1_000;
    private static final int HUGE_PROJECT = 5_000;

    /** A turn of re-solving parts of the best schedule. Another follows for as long as each one gains. */
    private static final double NEIGHBOURHOOD_SHARE = 0.08;

    private final SolverThreads solverThreads;
    private final Run run;
    private final Project project;
    private final Supplier<Optional<String>> nativeProblem;
    private final Heuristics heuristics;
    private final RelaxationTurn relaxation;
    private final int threads;
    private final BooleanSupplier searchedEnough;
    private volatile Optional<CpSatRun> cpSat = Optional.empty();
    private volatile boolean searchAlone;

    Portfolio(SolverThreads solverThreads, Supplier<Optional<String>> nativeProblem) {
        this.solverThreads = solverThreads;
        this.nativeProblem = nativeProblem;
        run = solverThreads.run();
        project = run.project();
        heuristics = new Heuristics(solverThreads);
        relaxation = new RelaxationTurn(solverThreads, nativeProblem);
        threads = run.options().threadCount();
        searchedEnough = solverThreads.after(SEARCH_SHARE / 2);
    }

    void solve() {
        if (run.options().timeLimit().isEmpty() && run.options().schedules().isPresent()) {
            spendSchedules();
        } else if (project.size() > LARGE_PROJECT || !CpSatRun.fits(project)) {
            solveLarge();
        } else {
            solveTogether();
        }
    }

    /** A budget of schedules promises a result that repeats, so nothing may race with the search. */
    private void spendSchedules() {
        heuristics.search(threads, () -> false);
        if (run.best().isEmpty() && project.size() <= HUGE_PROJECT) {
            try (SolverThreads later = new SolverThreads(run)) {
                later.start(() -> findAnySchedule(later));
                later.awaitUnless(() -> run.best().isPresent());
            }
        }
    }

    private void solveLarge() {
        solverThreads.start(() -> {
            solverThreads.pauseUntil(solverThreads.after(2 * SEARCH_SHARE));
            if (run.best().isEmpty() && project.size() <= HUGE_PROJECT) {
                findAnySchedule(solverThreads);
            }
        });
        relaxation.takeBeside(heuristics::search);
        if (!relaxation.wasUsed() || !solverThreads.isOver()) {
            heuristics.searchOnAll(threads);
        }
        if (!relaxation.wasUsed()) {
            run.notice("The project is too large for CP-SAT, so the search works alone and the bound is a simple one.");
        }
    }

    private void findAnySchedule(SolverThreads helpers) {
        if (cpSatLoads()) {
            new CpSatRun(helpers).findSchedule(1);
        }
    }

    private void solveTogether() {
        int provers = Math.max(1, threads / 2);
        if (threads == 1) {
            heuristics.search(1, firstSearchOver());
        }
        solverThreads.start(() -> prove(provers));
        if (threads > 1) {
            heuristics.search(threads - provers, () -> searchAlone || proofNeedsHelp());
            if (!solverThreads.isOver() && !searchAlone) {
                cpSat.ifPresent(loaded -> IntStream.range(provers, threads)
                        .forEach(thread -> solverThreads.start(() -> joinProof(loaded))));
            }
        }
        solverThreads.awaitUnless(() -> searchAlone);
        if (searchAlone && !solverThreads.isOver()) {
            heuristics.searchOnAll(threads);
        }
    }

    private void prove(int provers) {
        BooleanSupplier headStartOver = solverThreads.after(HEAD_START);
        BooleanSupplier defaultTimeOver = solverThreads.after(threads == 1 ? BRANCHING_SHARE / 2 : 1);
        BooleanSupplier branchedEnough = solverThreads.after(BRANCHING_SHARE);
        OrderEnumeration.prove(solverThreads, headStartOver);
        relaxation.takeIfBest(headStartOver);
        BranchAndBound.of(solverThreads).ifPresent(branching -> {
            if (project.size() <= TINY_PROJECT) {
                tryBothBriefly(branching);
            }
            branching.prove(() -> branchedEnough.getAsBoolean() && solverThreads.progress() >= BOUND_SHARE);
            // The relaxation ignores the span, which the branch and bound has just bounded.
            if (!project.objective().weighs(Measure.SPAN)) {
                relaxation.take();
            }
            // It improves schedules faster than CP-SAT, which gets its turn only under a limit longer than the default.
            branching.improve(() -> solverThreads.isOver()
                    || (defaultTimeOver.getAsBoolean() && solverThreads.progress() >= 2 * BOUND_SHARE));
        });
        heuristics.annealMetered(firstSearchOver());
        solverThreads.pauseUntil(() -> NativeLibrary.wasTried() || headStartOver.getAsBoolean());
        solverThreads.checkpoint();
        if (!cpSatLoads()) {
            searchAlone = true;
            return;
        }
        CpSatRun loaded = new CpSatRun(solverThreads);
        cpSat = Optional.of(loaded);
        unlessNumbersTooLarge(() -> {
            if (run.best().isEmpty()) {
                loaded.findSchedule(provers);
            }
            relaxation.take();
            searchAmongRelaxedModes(provers);
            for (int thread = 1; thread < provers && loaded.isShared(); thread++) {
                solverThreads.start(() -> joinProof(loaded));
            }
            proveThenImprove(loaded, loaded.isShared() ? 1 : provers);
        });
    }

    /** Each of the two proves at once some tiny projects on which the other spends the whole limit. */
    private void tryBothBriefly(BranchAndBound branching) {
        branching.prove(solverThreads.after(BRIEF_SHARE));
        solverThreads.checkpoint();
        if (nativeProblem.get().isEmpty()) {
            unlessNumbersTooLarge(() -> new CpSatRun(solverThreads).prove(1, solverThreads.after(BRIEF_SHARE)));
        }
        solverThreads.checkpoint();
    }

    /** A small project is soon proved without this, and the tabu search chooses a shop's machines. */
    private void searchAmongRelaxedModes(int workers) {
        if (project.size() > SMALL_PROJECT && !heuristics.isShop()) {
            ModeRelaxation.of(solverThreads).ifPresent(modes -> {
                List<List<Integer>> choices = modes.solve(solverThreads.after(BOUND_SHARE));
                double seconds = Math.min(run.secondsLeft(), (double) SolveOptions.DEFAULT_TIME_LIMIT.toSeconds());
                heuristics.searchAmong(choices, workers, (threads == 1 ? SEARCH_SHARE : RELAXED_MODES_SHARE) * seconds);
            });
        }
    }

    private void joinProof(CpSatRun loaded) {
        unlessNumbersTooLarge(() -> proveThenImprove(loaded, 1));
    }

    private void proveThenImprove(CpSatRun loaded, int workers) {
        boolean searchSuffices = threads > 1
                && project.size() <= SMALL_PROJECT
                && project.objective().weighs(Measure.COST);
        double boundUntil = searchSuffices ? SMALL_BILL_UNTIL : solverThreads.progress() + BOUND_SHARE;
        loaded.prove(workers, () -> solverThreads.progress() >= boundUntil && !mayBeProved(loaded));
        if (threads == 1) {
            searchAlone = true;
            return;
        }
        heuristics.annealMetered(solverThreads::isOver);
        improveExactly(loaded);
        heuristics.searchApart(workers);
        // A better schedule may have met the bound, which leaves the ties to settle.
        loaded.prove(workers, solverThreads::isOver);
    }

    /** For efficiency, a further search gains more than this does. */
    private void improveExactly(CpSatRun loaded) {
        boolean gains = !project.objective().isMaximized();
        while (gains) {
            gains = loaded.improve(solverThreads.after(NEIGHBOURHOOD_SHARE));
        }
    }

    private BooleanSupplier firstSearchOver() {
        return solverThreads.after(Math.min(SEARCH_SHARE, SEARCH_PER_ACTIVITY * project.size()));
    }

    private boolean mayBeProved(CpSatRun loaded) {
        return run.best().isEmpty()
                || (project.size() <= SMALL_PROJECT && !CpSatRun.needsSlots(project))
                || loaded.gap() < SMALL_GAP;
    }

    private boolean proofNeedsHelp() {
        return project.size() <= SMALL_PROJECT
                && run.best().isPresent()
                && searchedEnough.getAsBoolean()
                && cpSat.filter(loaded -> loaded.isShared() && loaded.gap() < HOPELESS_GAP)
                        .isPresent();
    }

    private boolean cpSatLoads() {
        Optional<String> problem = nativeProblem.get();
        problem.ifPresent(cause -> run.notice(cause + " The search works alone, and the bound is a simple one."));
        return problem.isEmpty();
    }

    private void unlessNumbersTooLarge(Runnable work) {
        try {
            work.run();
        } catch (RefusalException tooLarge) {
            run.notice("The numbers of this project are too large for CP-SAT, so the search works alone.");
            searchAlone = true;
        }
    }
}

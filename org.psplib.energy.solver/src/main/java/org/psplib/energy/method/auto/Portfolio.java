package org.psplib.energy.method.auto;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.psplib.energy.method.branch.BranchAndBound;
import org.psplib.energy.method.branch.OrderEnumeration;
import org.psplib.energy.method.cpsat.CpSatRun;
import org.psplib.energy.method.cpsat.NativeLibrary;
import org.psplib.energy.method.search.SearchSolver;
import org.psplib.energy.method.tabu.ShopSearch;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;
import org.psplib.energy.solve.Solving;

/** Decides what each core does during one run. Times are shares of the time limit. */
final class Portfolio {
    /** Many projects are settled before the native library would have loaded. */
    private static final double HEAD_START = 0.03;

    /** On a single core, the search hands a small project over early. */
    private static final double SEARCH_PER_ACTIVITY = 0.002;
    /** What the search gets before it gives up a core, or calls for help with a first schedule. */
    private static final double SEARCH_SHARE = 0.15;
    /** What a proof gets even if it is hopeless, for the sake of the bound. */
    private static final double BOUND_SHARE = 0.25;

    private static final double BRANCHING_SHARE = 0.7;
    /** Proofs of small projects, and of small gaps, can end at any moment. */
    private static final int SMALL_PROJECT = 40;

    private static final double SMALL_GAP = 0.02;
    private static final double HOPELESS_GAP = 0.15;
    private static final int LARGE_PROJECT = 1_000;
    private static final int HUGE_PROJECT = 5_000;
    /** Keeps the further searches apart from those of neighbouring seeds. */
    private static final long SEED_STRIDE = 1_000_003;

    private final SolverThreads solverThreads;
    private final Run run;
    private final Project project;
    private final Supplier<Optional<String>> nativeProblem;
    private final SearchSolver search = new SearchSolver();
    private final Optional<ShopSearch> shop;
    private final AtomicLong searches = new AtomicLong();
    private final RelaxationTurn relaxation;
    private final int threads;
    private final BooleanSupplier searchedEnough;
    private volatile Optional<CpSatRun> exact = Optional.empty();
    private volatile boolean searchAlone;

    Portfolio(SolverThreads solverThreads, Supplier<Optional<String>> nativeProblem) {
        this.solverThreads = solverThreads;
        this.nativeProblem = nativeProblem;
        run = solverThreads.run();
        project = run.project();
        shop = ShopSearch.of(run).filter(ShopSearch::suitsObjective);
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

    /** A shop goes to the tabu search first. */
    private void search(int workers, BooleanSupplier leave) {
        shop.ifPresent(tabu -> tabu.solve(workers, leave));
        search.solve(run, workers, leave);
    }

    /** A budget of schedules promises a result that repeats, so nothing may race with the search. */
    private void spendSchedules() {
        search(threads, () -> false);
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
        relaxation.takeBeside(this::search);
        search(threads, solverThreads::isOver);
        if (!relaxation.wasUsed()) {
            run.notice("The project is too large for CP-SAT, so the search works alone and the bound is a simple one.");
        }
    }

    private void findAnySchedule(SolverThreads helpers) {
        if (loads()) {
            new CpSatRun(helpers).findSchedule(1);
        }
    }

    private void solveTogether() {
        int provers = Math.max(1, threads / 2);
        if (threads == 1) {
            search(1, solverThreads.after(Math.min(SEARCH_SHARE, SEARCH_PER_ACTIVITY * project.size())));
        }
        solverThreads.start(() -> lead(provers));
        if (threads > 1) {
            search(threads - provers, () -> searchAlone || proofNeedsHelp());
            if (!solverThreads.isOver() && !searchAlone) {
                exact.ifPresent(ready ->
                        IntStream.range(provers, threads).forEach(lane -> solverThreads.start(() -> help(ready))));
            }
        }
        solverThreads.awaitUnless(() -> searchAlone);
        if (searchAlone && !solverThreads.isOver()) {
            search(threads, solverThreads::isOver);
        }
    }

    private void lead(int provers) {
        BooleanSupplier headStartOver = solverThreads.after(HEAD_START);
        BooleanSupplier defaultTimeOver = solverThreads.after(threads == 1 ? BRANCHING_SHARE / 2 : 1);
        BooleanSupplier branchedEnough = solverThreads.after(BRANCHING_SHARE);
        OrderEnumeration.prove(solverThreads, headStartOver);
        relaxation.takeIfBest(headStartOver);
        BranchAndBound.of(solverThreads).ifPresent(branching -> {
            branching.prove(() -> branchedEnough.getAsBoolean() && solverThreads.progress() >= BOUND_SHARE);
            // The relaxation ignores the span, which the branch and bound has just bounded.
            if (!project.objective().weighs(Measure.SPAN)) {
                relaxation.take();
            }
            // Its neighbourhoods beat CP-SAT's, which follows where a longer limit leaves it a chance.
            branching.improve(() -> solverThreads.isOver()
                    || (defaultTimeOver.getAsBoolean() && solverThreads.progress() >= 2 * BOUND_SHARE));
        });
        solverThreads.pauseUntil(() -> NativeLibrary.wasTried() || headStartOver.getAsBoolean());
        solverThreads.checkpoint();
        if (!loads()) {
            searchAlone = true;
            return;
        }
        CpSatRun ready = new CpSatRun(solverThreads);
        exact = Optional.of(ready);
        withinNumbers(() -> {
            if (run.best().isEmpty()) {
                ready.findSchedule(provers);
            }
            relaxation.take();
            for (int lane = 1; lane < provers && ready.isShared(); lane++) {
                solverThreads.start(() -> help(ready));
            }
            work(ready, ready.isShared() ? 1 : provers);
        });
    }

    private void help(CpSatRun ready) {
        withinNumbers(() -> work(ready, 1));
    }

    private void work(CpSatRun ready, int workers) {
        double boundUntil = solverThreads.progress() + BOUND_SHARE;
        ready.prove(workers, () -> solverThreads.progress() >= boundUntil && !mayBeProved(ready));
        if (threads == 1) {
            searchAlone = true;
            return;
        }
        searchApart(workers);
        // A better schedule may have met the bound, which leaves the ties to settle.
        ready.prove(workers, solverThreads::isOver);
    }

    /** A further search with a seed of its own, until the run is over or its value is proved. */
    private void searchApart(int workers) {
        SolveOptions options = run.options();
        if (options.schedules().isPresent()) {
            solverThreads.pauseUntil(run::isOptimal);
            return;
        }
        shop.ifPresent(tabu -> tabu.solve(workers, solverThreads::isOver));
        solverThreads.checkpoint();
        SolveOptions own =
                options.withThreads(workers).withSeed(options.seed() + SEED_STRIDE * searches.incrementAndGet());
        Cancellation cancellation = new Cancellation();
        Consumer<Result> share = progress -> solverThreads.report(
                whole -> whole.offer(progress.solution().orElseThrow().schedule()));
        Result result =
                solverThreads.interruptibly(() -> Solving.solve(search, project, own, cancellation, share), () -> {
                    if (solverThreads.isOver() || run.isOptimal()) {
                        cancellation.cancel();
                    }
                });
        run.countPlacements(result.schedules() * project.size());
    }

    private boolean mayBeProved(CpSatRun ready) {
        return run.best().isEmpty()
                || (project.size() <= SMALL_PROJECT && !CpSatRun.needsSlots(project))
                || ready.gap() < SMALL_GAP;
    }

    private boolean proofNeedsHelp() {
        return project.size() <= SMALL_PROJECT
                && run.best().isPresent()
                && searchedEnough.getAsBoolean()
                && exact.filter(ready -> ready.isShared() && ready.gap() < HOPELESS_GAP)
                        .isPresent();
    }

    private boolean loads() {
        Optional<String> problem = nativeProblem.get();
        problem.ifPresent(cause -> run.notice(cause + " The search works alone, and the bound is a simple one."));
        return problem.isEmpty();
    }

    private void withinNumbers(Runnable work) {
        try {
            work.run();
        } catch (RefusalException tooLarge) {
            run.notice("The numbers of this project are too large for CP-SAT, so the search works alone.");
            searchAlone = true;
        }
    }
}

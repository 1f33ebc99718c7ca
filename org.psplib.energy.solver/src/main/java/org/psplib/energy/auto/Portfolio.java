package org.psplib.energy.auto;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.psplib.energy.exact.BranchAndBound;
import org.psplib.energy.exact.Crew;
import org.psplib.energy.exact.Exact;
import org.psplib.energy.exact.Goal;
import org.psplib.energy.exact.NativeLibrary;
import org.psplib.energy.exact.Orders;
import org.psplib.energy.model.Project;
import org.psplib.energy.search.SearchSolver;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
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

    private final Crew crew;
    private final Run run;
    private final Project project;
    private final Supplier<Optional<String>> nativeProblem;
    private final SearchSolver search = new SearchSolver();
    private final AtomicLong searches = new AtomicLong();
    private final int threads;
    private final BooleanSupplier searchedEnough;
    private volatile Optional<Exact> exact = Optional.empty();
    private volatile boolean searchAlone;

    Portfolio(Crew crew, Supplier<Optional<String>> nativeProblem) {
        this.crew = crew;
        this.nativeProblem = nativeProblem;
        run = crew.run();
        project = run.project();
        threads = run.options().threadCount();
        searchedEnough = crew.after(SEARCH_SHARE / 2);
    }

    void solve() {
        if (run.options().timeLimit().isEmpty() && run.options().schedules().isPresent()) {
            spendSchedules();
        } else if (project.size() > LARGE_PROJECT || !Exact.fits(project)) {
            solveLarge();
        } else {
            solveTogether();
        }
    }

    /** A budget of schedules promises a result that repeats, so nothing may race with the search. */
    private void spendSchedules() {
        search.solve(run, threads, () -> false);
        if (run.best().isEmpty() && project.size() <= HUGE_PROJECT) {
            try (Crew later = new Crew(run)) {
                later.start(() -> findAnySchedule(later));
                later.awaitUnless(() -> run.best().isPresent());
            }
        }
    }

    private void solveLarge() {
        run.notice("The project is too large for CP-SAT, so the search works alone and the bound is a simple one.");
        crew.start(() -> {
            crew.pauseUntil(crew.after(2 * SEARCH_SHARE));
            if (run.best().isEmpty() && project.size() <= HUGE_PROJECT) {
                findAnySchedule(crew);
            }
        });
        search.solve(run, threads, crew::isOver);
    }

    private void findAnySchedule(Crew helpers) {
        if (loads()) {
            new Exact(helpers).findSchedule(1);
        }
    }

    private void solveTogether() {
        int provers = Math.max(1, threads / 2);
        if (threads == 1) {
            search.solve(run, 1, crew.after(Math.min(SEARCH_SHARE, SEARCH_PER_ACTIVITY * project.size())));
        }
        crew.start(() -> lead(provers));
        if (threads > 1) {
            search.solve(run, threads - provers, () -> searchAlone || proofNeedsHelp());
            if (!crew.isOver() && !searchAlone) {
                exact.ifPresent(
                        ready -> IntStream.range(provers, threads).forEach(lane -> crew.start(() -> help(ready))));
            }
        }
        crew.awaitUnless(() -> searchAlone);
        if (searchAlone && !crew.isOver()) {
            search.solve(run, threads, crew::isOver);
        }
    }

    private void lead(int provers) {
        BooleanSupplier headStartOver = crew.after(HEAD_START);
        BooleanSupplier defaultTimeOver = crew.after(threads == 1 ? BRANCHING_SHARE / 2 : 1);
        BooleanSupplier branchedEnough = crew.after(BRANCHING_SHARE);
        Orders.prove(crew, headStartOver);
        BranchAndBound.of(crew).ifPresent(branching -> {
            branching.prove(() -> branchedEnough.getAsBoolean() && crew.progress() >= BOUND_SHARE);
            // Its neighbourhoods beat CP-SAT's, which follows where a longer limit leaves it a chance.
            branching.improve(
                    () -> crew.isOver() || (defaultTimeOver.getAsBoolean() && crew.progress() >= 2 * BOUND_SHARE));
        });
        crew.pauseUntil(() -> NativeLibrary.wasTried() || headStartOver.getAsBoolean());
        crew.checkpoint();
        if (!loads()) {
            searchAlone = true;
            return;
        }
        Exact ready = new Exact(crew);
        exact = Optional.of(ready);
        withinNumbers(() -> {
            if (run.best().isEmpty()) {
                ready.findSchedule(provers);
            }
            for (int lane = 1; lane < provers && ready.isShared(); lane++) {
                crew.start(() -> help(ready));
            }
            work(ready, ready.isShared() ? 1 : provers);
        });
    }

    private void help(Exact ready) {
        withinNumbers(() -> work(ready, 1));
    }

    private void work(Exact ready, int workers) {
        double boundUntil = crew.progress() + BOUND_SHARE;
        ready.prove(workers, () -> crew.progress() >= boundUntil && !mayBeProved(ready));
        if (threads == 1) {
            searchAlone = true;
            return;
        }
        searchApart(workers);
        // A better schedule may have met the bound, which leaves the ties to settle.
        ready.prove(workers, crew::isOver);
    }

    /** A further search with a seed of its own, until the run is over or its value is proved. */
    private void searchApart(int workers) {
        SolveOptions options = run.options();
        if (options.schedules().isPresent()) {
            crew.pauseUntil(run::isOptimal);
            return;
        }
        SolveOptions own =
                options.withThreads(workers).withSeed(options.seed() + SEED_STRIDE * searches.incrementAndGet());
        Cancellation cancellation = new Cancellation();
        Consumer<Result> share = progress -> crew.report(
                whole -> whole.offer(progress.solution().orElseThrow().schedule()));
        Result result = crew.interruptibly(() -> Solving.solve(search, project, own, cancellation, share), () -> {
            if (crew.isOver() || run.isOptimal()) {
                cancellation.cancel();
            }
        });
        run.countPlacements(result.schedules() * project.size());
    }

    private boolean mayBeProved(Exact ready) {
        return run.best().isEmpty()
                || (project.size() <= SMALL_PROJECT && !Goal.dependsOnSlots(project))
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

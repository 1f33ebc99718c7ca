package org.psplib.energy.method.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.compile.SimpleBounds;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.effort.ColdStart;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

/**
 * The tuned heuristic, for every part of the model and every objective. It proves only what simple bounds show. Under a
 * budget of schedules it uses one thread, so that a seed repeats exactly; otherwise each thread searches on its own and
 * takes over the others' best schedules late in a round.
 */
public final class SearchSolver implements Solver {
    @Override
    public String name() {
        return "search";
    }

    @Override
    public String description() {
        return "the tuned heuristic; with --schedules and a seed it repeats exactly";
    }

    @Override
    public Support support() {
        return WorkTables.SUPPORT;
    }

    @Override
    public void solve(Run run) {
        solve(run, run.options().threadCount(), () -> false);
    }

    /** Searches beside other solvers of the same run, and also returns once {@code leave} is true. */
    public void solve(Run run, int threads, BooleanSupplier leave) {
        solve(new SearchContext(run.project()), run, threads, leave, Optional.empty());
    }

    /** The same for a project that is compiled already. It may begin by mending a schedule that may break some of the project's rules. */
    public static void solve(
            SearchContext context, Run run, int threads, BooleanSupplier leave, Optional<Schedule> toMend) {
        if (SimpleBounds.SUPPORT.covers(run.project())) {
            if (context.bounds.provesInfeasible()) {
                run.proveInfeasible();
                return;
            }
            context.bounds.objective().ifPresent(run::proveBound);
        }
        SplittableRandom seeds = new SplittableRandom(run.options().seed());
        SearchThread own = new SearchThread(context, run, leave, seeds.split());
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int thread = 1; thread < threads && run.options().schedules().isEmpty(); thread++) {
            SearchThread worker = new SearchThread(context, run, leave, seeds.split());
            Runnable task = () -> {
                ColdStart.await(() -> run.shouldStop() || leave.getAsBoolean());
                work(worker, run, toMend);
            };
            others.add(CompletableFuture.runAsync(task, whole -> new Thread(whole, "search").start()));
        }
        try {
            work(own, run, toMend);
        } finally {
            others.forEach(SearchSolver::await);
        }
    }

    /** A thread that fails stops the others. */
    private static void work(SearchThread worker, Run run, Optional<Schedule> toMend) {
        try {
            worker.work(toMend);
        } catch (RuntimeException | Error failure) {
            run.finish();
            throw failure;
        }
    }

    private static void await(CompletableFuture<Void> thread) {
        try {
            thread.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}

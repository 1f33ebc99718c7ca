package org.psplib.energy.method.auto;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.psplib.energy.method.metered.MeteredAnnealing;
import org.psplib.energy.method.search.SearchSolver;
import org.psplib.energy.method.tabu.ShopSearch;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;
import org.psplib.energy.solve.Solving;

/** The methods of one run that find schedules and prove nothing, each where the project's structure suits it. */
final class Heuristics {
    /** Keeps the further searches apart from those of neighbouring seeds. */
    private static final long SEED_STRIDE = 1_000_003;

    private final SolverThreads solverThreads;
    private final Run run;
    private final SearchSolver search = new SearchSolver();
    private final Optional<ShopSearch> shop;
    private final boolean metered;
    private final AtomicLong searches = new AtomicLong();

    Heuristics(SolverThreads solverThreads) {
        this.solverThreads = solverThreads;
        run = solverThreads.run();
        shop = ShopSearch.of(run).filter(ShopSearch::suitsObjective);
        metered = run.options().schedules().isEmpty() && MeteredAnnealing.suits(run.project());
    }

    /** The main search. A shop goes to the tabu search first. */
    void search(int workers, BooleanSupplier leave) {
        shop.ifPresent(tabu -> tabu.solve(workers, leave));
        search.solve(run, workers, leave);
    }

    /** Gives every thread to the heuristics, until the run is over. */
    void searchOnAll(int threads) {
        if (metered) {
            solverThreads.start(() -> annealMetered(solverThreads::isOver));
        }
        if (metered && threads == 1) {
            solverThreads.awaitUnless(run::isOptimal);
        } else {
            search(metered ? threads - 1 : threads, solverThreads::isOver);
        }
    }

    /** Returns at once unless the project is one for {@link MeteredAnnealing}. */
    void annealMetered(BooleanSupplier leave) {
        if (metered) {
            new MeteredAnnealing(solverThreads, nextSeed()).improve(() -> leave.getAsBoolean() || run.isOptimal());
        }
    }

    /** A further search with a seed of its own, until the run is over or its value is proved. */
    void searchApart(int workers) {
        if (run.options().schedules().isPresent()) {
            solverThreads.pauseUntil(run::isOptimal);
            return;
        }
        shop.ifPresent(tabu -> tabu.solve(workers, solverThreads::isOver));
        searchApart(run.project(), UnaryOperator.identity(), workers, run.secondsLeft());
    }

    /** A search among few modes, each activity's from the given choices. It ends by the time given. */
    void searchAmong(List<List<Integer>> choices, int workers, double seconds) {
        if (choices.isEmpty() || run.options().schedules().isPresent()) {
            return;
        }
        Project project = run.project();
        List<List<Integer>> kept = IntStream.range(0, project.size())
                .mapToObj(activity -> choices.stream()
                        .map(modes -> modes.get(activity))
                        .distinct()
                        .toList())
                .toList();
        List<Activity> narrowed = IntStream.range(0, project.size())
                .mapToObj(index -> project.activity(index)
                        .withModes(kept.get(index).stream()
                                .map(project.activity(index).modes()::get)
                                .toList()))
                .toList();
        UnaryOperator<Schedule> inAllModes = found -> new Schedule(IntStream.range(0, project.size())
                .mapToObj(index -> new Schedule.Assignment(kept.get(index).get(found.mode(index)), found.start(index)))
                .toList());
        searchApart(project.toBuilder().activities(narrowed).build(), inAllModes, workers, seconds);
    }

    boolean isShop() {
        return shop.isPresent();
    }

    private void searchApart(Project project, UnaryOperator<Schedule> toRun, int workers, double seconds) {
        SolveOptions own = SolveOptions.DEFAULT
                .withTimeLimit(Duration.ofMillis(1 + (long) Math.ceil(seconds * 1000)))
                .withThreads(workers)
                .withSeed(nextSeed());
        Cancellation cancellation = new Cancellation();
        Consumer<Result> share = progress -> solverThreads.report(whole ->
                whole.offer(toRun.apply(progress.solution().orElseThrow().schedule())));
        Result result =
                solverThreads.interruptibly(() -> Solving.solve(search, project, own, cancellation, share), () -> {
                    if (solverThreads.isOver() || run.isOptimal()) {
                        cancellation.cancel();
                    }
                });
        run.countPlacements(result.schedules() * project.size());
    }

    private long nextSeed() {
        return run.options().seed() + SEED_STRIDE * searches.incrementAndGet();
    }
}

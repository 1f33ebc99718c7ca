package org.psplib.energy.method.auto;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.cpsat.CpSatRun;
import org.psplib.energy.method.special.branch.BranchAndBound;
import org.psplib.energy.method.special.tabu.ShopSearch;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolverThreads;

/** What the rows of the {@link Timetable} ask about one run, and the state that an engine keeps between its turns. */
final class Situation {
    /** Keeps the searches of one run apart from those of neighbouring seeds. */
    private static final long SEED_STRIDE = 1_000_003;

    final SolverThreads threads;
    final Run run;
    final Project project;
    final boolean isAlone;

    /** False under a budget of schedules, which only the first search may spend. */
    final boolean isTimed;

    final Supplier<Optional<String>> nativeProblem;
    final Set<Engine> without;

    final Once<SearchContext> compiled;
    final Once<Optional<ShopSearch>> shop;
    final Once<Optional<BranchAndBound>> branching;
    final Once<CpSatRun> cpSat;
    final Once<CpSatRun> parts;
    final Once<Boolean> fitsCpSat;
    final Once<Boolean> needsSlots;

    /** Set once CP-SAT has refused the project's numbers. */
    volatile boolean cpSatRefuses;

    private final Map<Engine, Once<Boolean>> supported = new EnumMap<>(Engine.class);
    private final AtomicLong searches = new AtomicLong();

    /** A value that is made when it is first asked for. */
    static final class Once<T> {
        private final Supplier<T> maker;
        private volatile Optional<T> made = Optional.empty();

        Once(Supplier<T> maker) {
            this.maker = maker;
        }

        synchronized T get() {
            made = made.or(() -> Optional.of(maker.get()));
            return made.orElseThrow();
        }

        Optional<T> ifMade() {
            return made;
        }
    }

    Situation(SolverThreads threads, Supplier<Optional<String>> nativeProblem, Set<Engine> without) {
        this.threads = threads;
        this.nativeProblem = nativeProblem;
        this.without = without;
        run = threads.run();
        project = run.project();
        isAlone = run.options().threadCount() == 1;
        isTimed = run.options().schedules().isEmpty();
        compiled = new Once<>(() -> new SearchContext(project));
        shop = new Once<>(() -> ShopSearch.of(run.creditedTo(Engine.TABU.label())));
        branching = new Once<>(() -> BranchAndBound.of(threads.creditedTo(Engine.BRANCHING.label())));
        cpSat = new Once<>(() -> new CpSatRun(threads.creditedTo(Engine.CP_SAT.label())));
        parts = new Once<>(() -> new CpSatRun(threads.creditedTo(Engine.PARTS.label())));
        fitsCpSat = new Once<>(() -> CpSatRun.fits(project));
        needsSlots = new Once<>(() -> CpSatRun.needsSlots(project));
        Stream.of(Engine.values()).forEach(engine -> supported.put(engine, new Once<>(() -> engine.supports(this))));
    }

    boolean uses(Engine engine) {
        return !without.contains(engine)
                && Objects.requireNonNull(supported.get(engine)).get();
    }

    boolean hasAtMost(int activities) {
        return project.size() <= activities;
    }

    boolean weighsCost() {
        return project.objective().weighs(Measure.COST);
    }

    /** True for a shop whose jobs all pass the stages in one direction, and take equally long on each machine of a stage. */
    boolean flowsEvenly() {
        return compiled.get().tables.filter(tables -> tables.jobs.flowOneWay).isPresent()
                && project.activities().stream()
                        .allMatch(activity -> activity.modes().stream()
                                        .map(Mode::duration)
                                        .distinct()
                                        .count()
                                == 1);
    }

    /** The distance from the best value to the bound, as a share; 1 where either is missing. */
    double gap() {
        return CpSatRun.gap(run);
    }

    /** The first is the run's own. */
    long nextSeed() {
        return run.options().seed() + SEED_STRIDE * searches.getAndIncrement();
    }

    /** Loads OR-Tools, and tells the user where it cannot be used. */
    boolean hasOrTools() {
        Optional<String> problem = nativeProblem.get();
        problem.ifPresent(cause -> run.notice(cause + " The search works alone, and the bound is a simple one."));
        return problem.isEmpty() && !cpSatRefuses;
    }
}

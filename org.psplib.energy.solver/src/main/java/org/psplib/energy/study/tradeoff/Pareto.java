package org.psplib.energy.study.tradeoff;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.psplib.energy.check.Checker;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;

/**
 * Traces a Pareto front by the ε-constraint method: it caps one measure and minimises the other, which also finds the
 * points that no weighted sum reaches. The widest gap goes first, so a front that runs out of time is evenly spread.
 */
public final class Pareto {
    /** For the whole front, where the options set no limit. */
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

    /** In the order in which they are preferred for capping. Tardiness, the only one that cannot be capped, is last. */
    public static final List<Measure> MEASURES =
            List.of(Measure.MAKESPAN, Measure.ENERGY, Measure.PEAK, Measure.COST, Measure.TARDINESS);

    private static final int MOST_SOLVES_WITHOUT_CLOCK = 200;
    private static final int MOST_ROUNDS = 8;
    /** In the first round a solve may take this fraction of the time, and in each later one twice as much. */
    private static final double FIRST_SLICES = 40;

    /** The two measures of a front. */
    public record Axes(Measure first, Measure second) {
        public Axes {
            if (first == second || !MEASURES.contains(first) || !MEASURES.contains(second)) {
                throw RefusalException.ofOptions(
                        "A front needs two different measures out of makespan, energy, cost, peak and tardiness.");
            }
        }

        /** Makespan, or tardiness where the objective weighs it; against cost under a tariff or without energy, else energy. */
        public static Axes usualFor(Project project) {
            return new Axes(
                    project.objective().weighs(Measure.TARDINESS) && varies(Measure.TARDINESS, project)
                            ? Measure.TARDINESS
                            : Measure.MAKESPAN,
                    project.tariff().isPresent() || !varies(Measure.ENERGY, project) ? Measure.COST : Measure.ENERGY);
        }
    }

    private final long began = System.nanoTime();
    private final Solver solver;
    private final Project project;
    private final Axes axes;
    private final SolveOptions options;
    private final Cancellation cancellation;
    private final Consumer<Front> progress;
    private final Measure capped;
    private final Measure minimised;
    private final Rational step;
    private final Archive archive;
    private final Checker checker;
    private final Optional<Duration> timeLimit;
    private final Set<Optional<Rational>> asked = new HashSet<>();
    private final Set<List<Rational>> halved = new HashSet<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private int solves;
    private int round;

    private Pareto(
            Solver solver,
            Project project,
            Axes axes,
            SolveOptions options,
            Cancellation cancellation,
            Consumer<Front> progress) {
        this.solver = solver;
        this.project = project;
        this.axes = axes;
        this.options = options;
        this.cancellation = cancellation;
        this.progress = progress;
        boolean capFirst = MEASURES.indexOf(axes.first()) < MEASURES.indexOf(axes.second());
        capped = capFirst ? axes.first() : axes.second();
        minimised = capFirst ? axes.second() : axes.first();
        Rational granularity = Granularity.of(project, capped);
        step = granularity.signum() > 0 ? granularity : Rational.ONE;
        archive = new Archive(capped, minimised, step);
        checker = new Checker(project);
        timeLimit = options.timeLimit()
                .or(() -> options.schedules().isPresent() ? Optional.empty() : Optional.of(DEFAULT_TIME_LIMIT));
    }

    /**
     * The time limit is for the whole front, and a number of schedules is for each solve. Progress comes after each solve.
     *
     * @throws RefusalException where a measure is always zero, or the solver cannot take a capped project
     */
    public static Front trace(
            Solver solver,
            Project project,
            Axes axes,
            SolveOptions options,
            Cancellation cancellation,
            Consumer<Front> progress) {
        Granularity.SUPPORT.unhandled(project).stream().findFirst().ifPresent(feature -> {
            throw RefusalException.ofProject(
                    "A front cannot be traced for a project with " + feature.describeIn(project) + ".");
        });
        for (Measure measure : List.of(axes.first(), axes.second())) {
            if (!varies(measure, project)) {
                throw RefusalException.ofProject(
                        "Project " + project.name() + " has no " + measure.label() + ", so there is nothing to trade. "
                                + switch (measure) {
                                    case COST -> "State a tariff or mode costs";
                                    case TARDINESS -> "State due dates";
                                    default -> "State the energies";
                                }
                                + ", or choose other measures.");
            }
        }
        return new Pareto(solver, project, axes, options, cancellation, progress).trace();
    }

    /** False for a measure that is zero in every schedule of the project. */
    public static boolean varies(Measure measure, Project project) {
        return (measure == Measure.COST && project.tariff().isPresent())
                || Granularity.of(project, measure).signum() > 0;
    }

    private Front trace() {
        do {
            if (!archive.isClosed(0)) {
                findLeastCapped();
            }
            for (int gap = nextGap(); gap >= 0 && mayGoOn(); gap = nextGap()) {
                minimiseWithin(capFor(gap));
            }
            // What is still open is tried again, for longer and with another seed.
            asked.clear();
            round++;
        } while (timeLimit.isPresent() && options.schedules().isEmpty() && mayGoOn() && round < MOST_ROUNDS);
        return front();
    }

    private boolean mayGoOn() {
        return !archive.isComplete()
                && !cancellation.isCancelled()
                && (timeLimit.isPresent() ? secondsLeft() > 0.02 : solves < MOST_SOLVES_WITHOUT_CLOCK);
    }

    /** The last gap, whose end is an end of the front; then the open gap of the largest area; -1 where none is left. */
    private int nextGap() {
        int last = archive.points().size();
        return IntStream.rangeClosed(0, last)
                .filter(gap -> !archive.isClosed(gap) && !asked.contains(archive.topOf(gap)))
                .boxed()
                .max(Comparator.comparingDouble(
                        gap -> gap == last ? Double.POSITIVE_INFINITY : gap == 0 ? 0 : area(gap)))
                .orElse(-1);
    }

    private double area(int gap) {
        return archive.cappedAt(gap)
                .minus(archive.cappedAt(gap - 1))
                .times(archive.minimisedAt(gap - 1).minus(archive.minimisedAt(gap)))
                .doubleValue();
    }

    /** First the gap's middle, which spreads the points; then its top, which can close it. */
    private Optional<Rational> capFor(int gap) {
        if (gap == 0 || gap == archive.points().size()) {
            return archive.topOf(gap);
        }
        Rational low = archive.cappedAt(gap - 1);
        Rational high = archive.cappedAt(gap);
        // The least value of the capped measure was found with no regard to the other, so that end is mended first.
        Rational steps = gap == 1 && !halved.contains(List.of(low))
                ? Rational.ZERO
                : new Rational(high.minus(low).dividedBy(step).dividedBy(2).floor(), BigInteger.ONE);
        boolean fresh = halved.add(steps.signum() == 0 ? List.of(low) : List.of(low, high));
        Optional<Rational> middle = Optional.of(low.plus(step.times(steps)));
        return fresh && !asked.contains(middle) && !archive.rulesOut(middle, archive.levelOf(gap))
                ? middle
                : archive.topOf(gap);
    }

    private void findLeastCapped() {
        Result result = solve(project, capped);
        if (result.status() == Status.INFEASIBLE) {
            archive.prove(Optional.empty(), Optional.empty());
        } else if (result.status() == Status.OPTIMAL) {
            archive.prove(
                    Optional.of(result.solution()
                            .orElseThrow()
                            .measures()
                            .of(capped)
                            .minus(step)),
                    Optional.empty());
        }
        progress.accept(front());
    }

    private void minimiseWithin(Optional<Rational> cap) {
        asked.add(cap);
        Result result =
                solve(cap.map(limit -> Caps.capped(project, capped, limit)).orElse(project), minimised);
        if (result.status() == Status.INFEASIBLE || result.bound().isPresent()) {
            // An objective counts time in hours, and a measure in slots.
            archive.prove(
                    cap,
                    result.bound().map(bound -> minimised.isTime() ? bound.dividedBy(project.hoursPerSlot()) : bound));
        }
        progress.accept(front());
    }

    private Result solve(Project variant, Measure goal) {
        SolveOptions limits = options.withSeed(options.seed() + round);
        if (timeLimit.isPresent()) {
            double slice = secondsOf(timeLimit.get()) / FIRST_SLICES * Math.pow(2, round);
            limits = limits.withTimeLimit(Duration.ofMillis((long) Math.max(1, 1000 * Math.min(secondsLeft(), slice))));
        }
        Result result = Solving.solve(
                solver,
                variant.toBuilder().objective(Objective.minimize(goal)).build(),
                limits,
                cancellation,
                better -> {});
        solves++;
        notices.addAll(result.notices());
        result.solution().ifPresent(found -> archive.add(Remeasured.in(checker, found)));
        return result;
    }

    private Front front() {
        List<Front.Point> points = IntStream.range(0, archive.points().size())
                .mapToObj(point -> new Front.Point(archive.points().get(point), archive.isProved(point)))
                .sorted(Comparator.comparing(
                        point -> point.solution().measures().of(axes.first())))
                .toList();
        return new Front(
                project,
                axes.first(),
                axes.second(),
                points,
                archive.isComplete(),
                solver.name(),
                options.seed(),
                solves,
                seconds(),
                List.copyOf(notices));
    }

    private double seconds() {
        return secondsOf(Duration.ofNanos(System.nanoTime() - began));
    }

    private double secondsLeft() {
        return secondsOf(timeLimit.orElseThrow()) - seconds();
    }

    private static double secondsOf(Duration time) {
        return (double) time.toSeconds() + time.toNanosPart() / 1e9;
    }
}

package org.psplib.energy.method.cpsat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.check.Measures;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolverThreads;

/**
 * The proof for efficiency, which is the least product of makespan and energy. The makespans are cut into narrow ranges,
 * and each asks for the least energy below what would beat the best schedule. Threads share the ranges.
 */
final class EfficiencyProof implements Proof {
    /** It needs only that every schedule uses at least the least energy of its modes. */
    static final Support SUPPORT = Support.PLANTS;

    /** A range spans at most this part of its makespans. */
    private static final long NARROW = 50;
    /** A short first attempt at every range gives a bound early; most ranges need no second. */
    private static final double FIRST_WORK = 0.03;

    /** Each further attempt gets this many times the work of the one before. */
    private static final double MORE_WORK = 500;

    private final SolverThreads solverThreads;
    private final WindowQuery query;
    private final Project project;
    private final EfficiencyBounds bounds;
    private final List<Range> ranges = new ArrayList<>();

    /** Makespans from {@code from} to {@code to}. No schedule among them that beats the best one has less energy. */
    private static final class Range {
        private final long from;
        private long to;
        private Rational energy;
        private int attempts;
        private boolean taken;
        private boolean solved;

        Range(long from, long to, Rational energy) {
            this.from = from;
            this.to = to;
            this.energy = energy;
        }

        Rational product() {
            return energy.times(from);
        }
    }

    EfficiencyProof(SolverThreads solverThreads, WindowQuery query) {
        this.solverThreads = solverThreads;
        this.query = query;
        project = solverThreads.run().project();
        bounds = EfficiencyBounds.of(project);
        long end = Horizons.sufficient(project);
        ranges.add(new Range(Math.max(bounds.lb0min(), timeForWork(project, end)), end, bounds.emin()));
    }

    /** The slots that the busiest resource needs, or {@code end} if that is less. */
    private static long timeForWork(Project project, long end) {
        Rational longest = Rational.ZERO;
        for (int index = 0; index < project.resources().size(); index++) {
            int resource = index;
            Rational capacity = project.resources()
                    .get(resource)
                    .capacity()
                    .map(Series::max)
                    .orElse(Rational.ZERO);
            if (capacity.signum() > 0) {
                Rational work = project.activities().stream()
                        .map(activity -> activity.modes().stream()
                                .map(mode ->
                                        Rational.of(mode.demandOn(resource)).times(mode.duration()))
                                .min(Rational::compareTo)
                                .orElseThrow())
                        .reduce(Rational.ZERO, Rational::plus);
                longest = longest.max(work.dividedBy(capacity));
            }
        }
        return longest.min(Rational.of(end)).ceiling().longValueExact();
    }

    @Override
    public boolean step(WindowQuery.Effort effort) {
        Optional<Range> next = take();
        if (next.isEmpty()) {
            return false;
        }
        Range range = next.get();
        Optional<WindowQuery.Cutoff> cutoff = solverThreads.run().best().map(best -> cutoff(range, best.measures()));
        WindowQuery.Answer answer = query.solve(
                project,
                ProjectWindow.upTo(range.to),
                cutoff,
                effort.withWork(FIRST_WORK * Math.pow(MORE_WORK, range.attempts)),
                bound -> raise(
                        range.to,
                        cutoff.map(WindowQuery.Cutoff::limit).orElse(bound).min(bound)));
        giveBack(range, answer);
        return true;
    }

    private static WindowQuery.Cutoff cutoff(Range range, Measures best) {
        return new WindowQuery.Cutoff(
                best.energy().times(best.makespan()).dividedBy(range.from), range.from < best.makespan());
    }

    private synchronized Optional<Range> take() {
        while (true) {
            publish();
            Optional<Range> next = ranges.stream()
                    .filter(range -> !range.taken && !range.solved)
                    .min(Comparator.<Range>comparingInt(range -> range.attempts).thenComparing(Range::product));
            if (next.isEmpty()) {
                return next;
            }
            Range range = next.get();
            if (range.to - range.from < Math.max(1, range.from / NARROW)) {
                range.taken = true;
                return next;
            }
            split(range);
        }
    }

    private synchronized void giveBack(Range range, WindowQuery.Answer answer) {
        range.taken = false;
        if (!answer.isComplete()) {
            range.attempts++;
            split(range);
        } else if (answer.best().isEmpty()) {
            ranges.remove(range);
        } else {
            // The schedule found has the least energy, so only those that end before it can still be better.
            Schedule found = answer.best().get();
            long end = IntStream.range(0, project.size())
                    .mapToLong(one -> found.finishIn(project, one))
                    .max()
                    .orElseThrow();
            if (end > range.from) {
                Range settled = new Range(end, range.to, range.energy);
                settled.solved = true;
                ranges.add(settled);
                range.to = end - 1;
                split(range);
            } else {
                range.solved = true;
            }
        }
        publish();
    }

    private void split(Range range) {
        if (range.from < range.to) {
            long middle = (range.from + range.to) / 2;
            Range upper = new Range(middle + 1, range.to, range.energy);
            upper.attempts = range.attempts;
            ranges.add(upper);
            range.to = middle;
        }
    }

    /** What needs this much energy by one makespan needs no less by a shorter one. */
    private synchronized void raise(long makespan, Rational energy) {
        ranges.stream().filter(range -> range.to <= makespan).forEach(range -> range.energy = range.energy.max(energy));
        publish();
    }

    private void publish() {
        Optional<Measures> best = solverThreads.run().best().map(Solution::measures);
        best.ifPresent(held -> ranges.removeIf(range -> {
            WindowQuery.Cutoff cutoff = cutoff(range, held);
            int order = range.energy.compareTo(cutoff.limit());
            return !range.taken && (order > 0 || (order == 0 && !cutoff.inclusive()));
        }));
        Optional<Rational> least = Stream.concat(
                        ranges.stream().map(Range::product),
                        best.map(held -> held.energy().times(held.makespan())).stream())
                .min(Rational::compareTo);
        solverThreads.report(run -> {
            least.ifPresentOrElse(
                    product ->
                            run.proveBound(bounds.emin().times(bounds.lb0min()).dividedBy(product)),
                    run::proveInfeasible);
            if (ranges.stream().allMatch(range -> range.solved)) {
                // A solved range without a schedule means that the checker rejected the one from rounded numbers.
                if (least.isPresent() && !run.isOptimal()) {
                    run.notice(CpSatRun.ROUNDED);
                }
                best.ifPresent(held -> run.finish());
            }
        });
    }
}

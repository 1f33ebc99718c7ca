package org.psplib.energy.method.special.branch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.check.Measures;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolverThreads;

/**
 * Proves a tiny project sooner than the native library loads, by trying every order and mode. Each activity starts as
 * early as it can after the one before it, which reaches a best schedule wherever waiting never pays.
 */
public final class OrderEnumeration {
    /** Of lags it takes only those from finish to start that are not negative and have no maximum. */
    public static final Support SUPPORT = Support.NONE.and(
            Feature.MODES,
            Feature.FIXED_MODES,
            Feature.ENERGY,
            Feature.MODE_COSTS,
            Feature.BUDGETS,
            Feature.ENERGY_BUDGET,
            Feature.SKILLS,
            Feature.LAGS,
            Feature.RELEASES,
            Feature.DEADLINES,
            Feature.HORIZON,
            Feature.ASSUMED_HORIZON,
            Feature.CLOCK,
            Feature.TARIFF,
            Feature.PENALTIES,
            Feature.MAKESPAN_OBJECTIVE,
            Feature.ENERGY_OBJECTIVE,
            Feature.COST_OBJECTIVE,
            Feature.EFFICIENCY_OBJECTIVE);

    private static final int MOST_ACTIVITIES = 10;

    private final SolverThreads solverThreads;
    private final ModeWindows modeWindows;
    private final Project project;
    private final BooleanSupplier leave;
    private final int[] modes;
    private final long[] starts;
    private final long[] finishes;
    private final List<Integer> placed = new ArrayList<>();
    private final List<Rational> leastValues;
    private boolean complete = true;

    private OrderEnumeration(SolverThreads solverThreads, ModeWindows modeWindows, BooleanSupplier leave) {
        this.solverThreads = solverThreads;
        this.modeWindows = modeWindows;
        this.leave = leave;
        project = modeWindows.project();
        modes = new int[project.size()];
        starts = new long[project.size()];
        finishes = new long[project.size()];
        leastValues = IntStream.range(0, project.size())
                .mapToObj(activity -> Collections.min(modeWindows.modes(activity).stream()
                        .map(mode -> ObjectiveTerms.valueOf(project, mode))
                        .toList()))
                .toList();
    }

    /** Finishes the run with a proof, unless the project is of another kind or it is time to leave first. */
    public static void prove(SolverThreads solverThreads, BooleanSupplier leave) {
        Project project = solverThreads.run().project();
        if (suits(project)) {
            ModeWindows.of(project, ProjectWindow.upTo(Horizons.sufficient(project)))
                    .ifPresent(modeWindows -> new OrderEnumeration(solverThreads, modeWindows, leave).prove());
        }
    }

    public static boolean suits(Project project) {
        return project.size() <= MOST_ACTIVITIES
                && SUPPORT.covers(project)
                && !ObjectiveTerms.dependsOnSlots(project)
                && project.links().stream()
                        .allMatch(link -> link.fromAnchor() == Anchor.FINISH
                                && link.toAnchor() == Anchor.START
                                && link.minLag() >= 0
                                && link.maxLag().isEmpty());
    }

    private void prove() {
        extend(0, modeWindows.earliestEnd(), leastValues.stream().reduce(Rational.ZERO, Rational::plus));
        if (complete) {
            solverThreads.report(run -> {
                run.best().ifPresentOrElse(best -> run.proveOptimal(), run::proveInfeasible);
                run.finish();
            });
        }
    }

    /** No schedule from here on ends before {@code end}, or has modes worth less than {@code value}. */
    private void extend(long now, long end, Rational value) {
        if (!mayBeBetter(end, value)) {
            return;
        }
        if (placed.size() == project.size()) {
            solverThreads.report(run -> run.offerIfFeasible(Schedule.of(modes, starts)));
            return;
        }
        int[] ready = IntStream.range(0, project.size()).filter(this::isReady).toArray();
        // None is ready on a cycle of activities that take no time.
        complete &= ready.length > 0 && !solverThreads.isOver() && !leave.getAsBoolean();
        for (int activity : ready) {
            for (int index : modeWindows.modeIndices(activity)) {
                Mode mode = project.activity(activity).modes().get(index);
                long start = earliestStart(activity, mode, now);
                if (complete && start <= modeWindows.latestStart(activity, mode)) {
                    modes[activity] = index;
                    starts[activity] = start;
                    finishes[activity] = start + mode.duration();
                    placed.add(activity);
                    extend(
                            start,
                            Math.max(end, finishes[activity]),
                            value.plus(ObjectiveTerms.valueOf(project, mode)).minus(leastValues.get(activity)));
                    placed.remove(placed.size() - 1);
                }
            }
        }
    }

    private boolean mayBeBetter(long end, Rational value) {
        Optional<Measures> held = solverThreads.run().best().map(Solution::measures);
        if (held.isEmpty()) {
            return true;
        }
        Measures best = held.get();
        int order = project.objective().isMaximized()
                ? value.times(end).compareTo(best.energy().times(best.makespan()))
                : value.plus(ObjectiveTerms.perSlot(project, Measure.MAKESPAN).times(end))
                        .compareTo(best.objective());
        return order < 0 || (order == 0 && end < best.makespan());
    }

    private boolean isReady(int activity) {
        return !placed.contains(activity)
                && project.links().stream().allMatch(link -> link.to() != activity || placed.contains(link.from()));
    }

    /** {@code Long.MAX_VALUE} where the mode never fits. */
    private long earliestStart(int activity, Mode mode, long now) {
        long start = Math.max(now, modeWindows.earliestStart(activity));
        for (Link link : project.links()) {
            start = link.to() == activity ? Math.max(start, finishes[link.from()] + link.minLag()) : start;
        }
        while (start < Long.MAX_VALUE && mode.duration() > 0 && !fits(mode, start)) {
            long next = Long.MAX_VALUE;
            for (int other : placed) {
                next = finishes[other] > start ? Math.min(next, finishes[other]) : next;
            }
            start = next;
        }
        return start;
    }

    /** Nothing placed starts later, so the first slot is the fullest. */
    private boolean fits(Mode mode, long start) {
        for (Demand demand : mode.demands()) {
            long use = demand.amount();
            for (int other : placed) {
                use += finishes[other] > start
                        ? project.activity(other).modes().get(modes[other]).demandOn(demand.resource())
                        : 0;
            }
            Optional<Series> capacity =
                    project.resources().get(demand.resource()).capacity();
            if (capacity.isPresent() && use > capacity.get().at(0).longValueExact()) {
                return false;
            }
        }
        return true;
    }
}

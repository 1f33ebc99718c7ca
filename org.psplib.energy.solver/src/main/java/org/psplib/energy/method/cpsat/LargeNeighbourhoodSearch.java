package org.psplib.energy.method.cpsat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolverThreads;

/**
 * Improves the best schedule by solving a few of its activities exactly, after Shaw (1998). A neighbourhood grows while
 * CP-SAT solves it at once and shrinks when it does not, and those that succeed get more of the time. For one thread.
 */
final class LargeNeighbourhoodSearch {
    /** CP-SAT's deterministic time for one step. */
    private static final double WORK = 0.03;

    /** Loading a model with slots takes much of the above. */
    private static final double WORK_WITH_SLOTS = 0.1;

    /** The most that one step takes of the time limit. */
    private static final double STEP_SHARE = 0.1;

    private static final double GROWTH = 1.12;
    private static final double FEWEST_FREED = 2;
    private static final double FIRST_FREED = 12;
    private static final double FIRST_FREED_WITH_SLOTS = 5;

    /** The freed activities may pass their stretch by this part of it. */
    private static final long MARGIN_DIVISOR = 4;

    /** What one neighbourhood has done so far. */
    private static final class Tally {
        private final Neighbourhood neighbourhood;
        private double freed;
        private double seconds;
        private int gains;

        Tally(Neighbourhood neighbourhood, double freed) {
            this.neighbourhood = neighbourhood;
            this.freed = freed;
        }
    }

    private final SolverThreads solverThreads;
    private final WindowQuery query;
    private final Project project;
    private final Checker checker;
    private final boolean hasSlots;
    private final long horizon;
    private final SplittableRandom random;
    private final List<Tally> tallies;

    /** As good as the run's best. Moving among such schedules leads to better ones that no single step reaches. */
    private Optional<Solution> current = Optional.empty();

    LargeNeighbourhoodSearch(SolverThreads solverThreads, WindowQuery query, long seed) {
        this.solverThreads = solverThreads;
        this.query = query;
        project = solverThreads.run().project();
        checker = new Checker(project);
        hasSlots = SlotNeeds.of(project).any();
        horizon = Horizons.sufficient(project);
        random = new SplittableRandom(seed);
        tallies = Stream.of(Neighbourhood.values())
                .filter(neighbourhood -> neighbourhood.appliesTo(project))
                .map(neighbourhood -> new Tally(neighbourhood, hasSlots ? FIRST_FREED_WITH_SLOTS : FIRST_FREED))
                .toList();
    }

    /** True where the step found a schedule better than {@code best}. */
    boolean step(Solution best) {
        Solution from = current.filter(held -> compare(held, best) <= 0).orElse(best);
        Tally tally = Collections.min(tallies, Comparator.comparingDouble(one -> one.seconds / (1 + one.gains)));
        double began = solverThreads.run().seconds();
        WindowQuery.Answer answer = solveAround(from, tally);
        Optional<Solution> found = answer.best().flatMap(this::checked).filter(one -> compare(one, from) <= 0);
        boolean gained = found.filter(one -> compare(one, from) < 0).isPresent();
        current = found.or(() -> Optional.of(from));
        tally.seconds += solverThreads.run().seconds() - began;
        tally.gains += gained ? 1 : 0;
        double freed = answer.isComplete() ? tally.freed * GROWTH : tally.freed / GROWTH / GROWTH;
        tally.freed = Math.max(FEWEST_FREED, Math.min(project.size(), freed));
        return gained;
    }

    private WindowQuery.Answer solveAround(Solution from, Tally tally) {
        Measures held = from.measures();
        NarrowedProject subproject = new NarrowedProject(
                project,
                from.schedule(),
                tally.neighbourhood.choose(project, from.schedule(), (int) tally.freed, random));
        Period stretch = subproject.stretch();
        boolean far = tally.neighbourhood.movesFar();
        long margin = 1 + (far ? held.span() / project.size() : stretch.length() / MARGIN_DIVISOR);
        long end = latestEnd(held, far ? horizon : margin);
        Period open = far ? new Period(0, end) : new Period(stretch.from() - margin, stretch.to() + margin);
        // Each slot of slack costs a variable for each activity where slots are modelled, and nothing elsewhere.
        long slackOutside = !hasSlots ? end : dependsOnEnd() ? 1 : 0;
        Rational limit = project.objective().isMaximized()
                ? held.energy().times(held.makespan()).dividedBy(Math.max(1, end))
                : held.objective();
        return query.solve(
                subproject.build(open, Math.max(slackOutside, random.nextLong(margin + 1)), slackOutside),
                ProjectWindow.upTo(end),
                Optional.of(new WindowQuery.Cutoff(limit, true)),
                WindowQuery.Effort.of(1)
                        .brief(hasSlots ? WORK_WITH_SLOTS : WORK)
                        .until(solverThreads.after(STEP_SHARE)),
                bound -> {});
    }

    private long latestEnd(Measures held, long margin) {
        // The model of efficiency minimises only the energy, so the makespan changes here, a slot at a time.
        long later = project.objective().isMaximized()
                ? random.nextInt(-1, 2)
                : project.objective().weights().keySet().equals(Set.of(Measure.MAKESPAN)) ? 0 : margin;
        return Math.min(horizon, held.makespan() + later);
    }

    private boolean dependsOnEnd() {
        return project.objective().isMaximized()
                || ObjectiveTerms.weighsTime(project)
                || Feature.OVERHEAD.isUsedBy(project);
    }

    private Optional<Solution> checked(Schedule schedule) {
        Verdict verdict = checker.check(schedule);
        return verdict.measures()
                .filter(measures -> verdict.isFeasible())
                .map(measures -> new Solution(schedule, measures));
    }

    private int compare(Solution first, Solution second) {
        return project.objective()
                .compare(first.measures().objective(), second.measures().objective());
    }
}

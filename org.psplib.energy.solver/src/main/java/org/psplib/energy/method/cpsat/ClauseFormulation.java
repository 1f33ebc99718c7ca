package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.psplib.energy.method.ModeWindows;
import org.psplib.energy.method.ObjectiveTerms;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;

/**
 * For short projects whose objective depends on the modes alone, such as the least energy within a makespan: nothing
 * but yes-or-no variables, solved by unsatisfiable cores. That proves many times faster than intervals do.
 */
final class ClauseFormulation implements Formulation {
    private static final long MOST_STEPS = 40_000;
    private static final int MOST_ORDERED = 40;

    private final CpModel model = new CpModel();
    private final Literal yes = model.trueLiteral();
    private final Literal no = yes.not();
    private final ModeWindows choices;
    private final Project project;
    private final List<Job> jobs = new ArrayList<>();
    private final WeightedSum.Whole objective;

    /** A whole number from {@code least} on, as one literal for each "at most". */
    private final class Ladder {
        private final long least;
        private final Literal[] rungs;

        Ladder(long least, long most) {
            this.least = least;
            rungs = new Literal[(int) (most - least)];
            for (int i = 0; i < rungs.length; i++) {
                rungs[i] = model.newBoolVar("");
                require(atMost(least + i - 1).not(), rungs[i]);
            }
        }

        Literal atMost(long value) {
            return value < least ? no : value >= most() ? yes : rungs[(int) (value - least)];
        }

        long most() {
            return least + rungs.length;
        }

        long valueIn(ToLongFunction<LinearArgument> value) {
            return most() - Arrays.stream(rungs).mapToLong(value).sum();
        }
    }

    /** The modes are in order of falling duration, and {@code rank} is the place of the chosen one. */
    private record Job(List<Integer> modeIndices, List<Mode> modes, Ladder rank, Ladder start, Ladder finish) {
        Ladder time(Anchor anchor) {
            return anchor == Anchor.START ? start : finish;
        }
    }

    ClauseFormulation(ModeWindows choices, Runnable checkpoint) {
        this.choices = choices;
        project = choices.project();
        boolean[] tied = ModeWindows.tiedToDuration(project);
        for (int activity = 0; activity < project.size(); activity++) {
            checkpoint.run();
            jobs.add(job(activity, tied[activity]));
        }
        for (Link link : project.links()) {
            checkpoint.run();
            Ladder from = jobs.get(link.from()).time(link.fromAnchor());
            Ladder to = jobs.get(link.to()).time(link.toAnchor());
            separate(from, to, link.minLag(), no);
            link.maxLag().ifPresent(most -> separate(to, from, -most, no));
        }
        for (long slot = 0; slot < choices.box().endTo(); slot++) {
            checkpoint.run();
            limitUse(slot);
        }
        for (int index = 0; index < project.resources().size(); index++) {
            int resource = index;
            checkpoint.run();
            project.resources()
                    .get(resource)
                    .budget()
                    .ifPresent(budget -> limit(mode -> Rational.of(mode.demandOn(resource)), Rational.of(budget)));
            // Redundant, but clauses are poor at seeing that the work does not fit.
            project.resources()
                    .get(resource)
                    .capacity()
                    .ifPresent(capacity -> limit(
                            mode -> Rational.of(mode.demandOn(resource)).times(mode.duration()),
                            capacity.max().times(choices.box().endTo())));
        }
        project.energyBudget().ifPresent(budget -> limit(Mode::energy, budget));
        if (jobs.size() <= MOST_ORDERED) {
            orderRivals();
        }
        objective = total(mode -> ObjectiveTerms.valueOf(project, mode));
    }

    static boolean suits(ModeWindows choices) {
        Project project = choices.project();
        double steps = (double) choices.box().endTo();
        for (int activity = 0; activity < project.size(); activity++) {
            steps += (double) (choices.latestFinish(activity) - choices.earliestStart(activity))
                    * choices.modeIndices(activity).size();
        }
        Objective goal = project.objective();
        return steps <= MOST_STEPS
                && (goal.isMaximized() || goal.weighs(Measure.ENERGY) || goal.weighs(Measure.COST))
                && project.loadShape().isEmpty()
                && !goal.weighs(Measure.PEAK)
                && !ObjectiveTerms.weighsTime(project)
                && !ObjectiveTerms.dependsOnSlots(project);
    }

    @Override
    public CpModel model() {
        return model;
    }

    @Override
    public WeightedSum.Whole objective() {
        return objective;
    }

    @Override
    public void tune(SatParameters.Builder parameters) {
        parameters
                .setLinearizationLevel(0)
                .setSymmetryLevel(0)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setUseSatInprocessing(false)
                .setCoreMinimizationLevel(0);
        // No setAlsoBumpVariablesInConflictReasons: it seems quick because OR-Tools 9.15 then proves what is false.
        // Never both: CP-SAT then drops every complete search where the objective has a single term.
        if (parameters.getNumWorkers() == 1) {
            parameters.setOptimizeWithCore(true);
        } else {
            parameters.addAllSubsolvers(List.of("core", "no_lp", "quick_restart_no_lp"));
        }
    }

    @Override
    public Schedule schedule(ToLongFunction<LinearArgument> value) {
        return new Schedule(jobs.stream()
                .map(job -> new Schedule.Assignment(
                        job.modeIndices().get((int) job.rank().valueIn(value)),
                        job.start().valueIn(value)))
                .toList());
    }

    private Job job(int activity, boolean tied) {
        List<Mode> all = project.activity(activity).modes();
        List<Integer> indices = choices.modeIndices(activity).stream()
                .sorted(Comparator.comparingLong(index -> -all.get(index).duration()))
                .toList();
        Job job = new Job(
                indices,
                indices.stream().map(all::get).toList(),
                new Ladder(0, indices.size() - 1),
                new Ladder(choices.earliestStart(activity), choices.latestStart(activity)),
                new Ladder(choices.earliestFinish(activity), choices.latestFinish(activity)));
        for (int rank = 0; rank < indices.size(); rank++) {
            long duration = job.modes().get(rank).duration();
            separate(
                    job.start(), job.finish(), duration, job.rank().atMost(rank).not());
            // Elsewhere a finish that is later than it need be only makes the schedule harder to find.
            if (tied) {
                separate(job.finish(), job.start(), -duration, job.rank().atMost(rank - 1));
            }
        }
        return job;
    }

    /** {@code later >= earlier + lag}, except where {@code unless} holds. */
    private void separate(Ladder earlier, Ladder later, long lag, Literal unless) {
        for (long time = later.least; time <= later.most(); time++) {
            require(unless, later.atMost(time).not(), earlier.atMost(time - lag));
        }
    }

    /** Redundant, but what the solver learns about the order of two activities holds in every slot. */
    private void orderRivals() {
        BitSet[] rivals = DisjunctiveCliques.rivals(choices);
        for (int index = 0; index < jobs.size(); index++) {
            Job one = jobs.get(index);
            rivals[index].get(0, index).stream().mapToObj(jobs::get).forEach(other -> {
                BoolVar goesSecond = model.newBoolVar("");
                separate(one.finish(), other.start(), 0, goesSecond);
                separate(other.finish(), one.start(), 0, goesSecond.not());
            });
        }
    }

    private void limitUse(long slot) {
        Map<Integer, LinearExprBuilder> use = new TreeMap<>();
        for (Job job : jobs) {
            if (slot < job.start().least || slot >= job.finish().most()) {
                continue;
            }
            // Neighbouring modes with equal demands share one literal.
            int from = 0;
            for (int to = 0; to < job.modes().size(); to++) {
                List<Demand> demands = job.modes().get(to).demands();
                if (to + 1 == job.modes().size()
                        || !job.modes().get(to + 1).demands().equals(demands)) {
                    BoolVar running = model.newBoolVar("");
                    require(
                            running,
                            job.start().atMost(slot).not(),
                            job.finish().atMost(slot),
                            job.rank().atMost(from - 1),
                            job.rank().atMost(to).not());
                    demands.forEach(demand -> use.computeIfAbsent(demand.resource(), key -> LinearExpr.newBuilder())
                            .addTerm(running, demand.amount()));
                    from = to + 1;
                }
            }
        }
        use.forEach((resource, sum) -> project.resources()
                .get(resource)
                .capacity()
                .ifPresent(
                        capacity -> model.addLessOrEqual(sum, capacity.at(slot).longValueExact())));
    }

    private void limit(Function<Mode, Rational> figure, Rational budget) {
        WeightedSum.Whole total = total(figure);
        model.addLessOrEqual(total.terms(), total.atMost(budget));
    }

    private WeightedSum.Whole total(Function<Mode, Rational> figure) {
        WeightedSum sum = new WeightedSum();
        for (Job job : jobs) {
            List<Rational> values = job.modes().stream().map(figure).toList();
            sum.add(values.get(0));
            for (int rank = 1; rank < values.size(); rank++) {
                sum.add(job.rank().atMost(rank - 1).not(), values.get(rank).minus(values.get(rank - 1)));
            }
        }
        return sum.inWholeNumbers();
    }

    private void require(Literal... anyOf) {
        if (Arrays.stream(anyOf).noneMatch(literal -> literal.getIndex() == yes.getIndex())) {
            model.addBoolOr(Arrays.stream(anyOf)
                    .filter(literal -> literal.getIndex() != no.getIndex())
                    .toList());
        }
    }
}

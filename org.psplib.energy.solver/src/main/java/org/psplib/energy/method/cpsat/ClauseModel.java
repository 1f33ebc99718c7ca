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
import org.psplib.energy.analysis.ModeDominance;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;

/**
 * For short projects whose objective depends on the modes alone, such as the least energy within a makespan: nothing
 * but yes-or-no variables, solved by unsatisfiable cores. That proves many times faster than intervals do.
 */
final class ClauseModel implements WindowModel {
    private static final Support SUPPORT = Support.PROJECTS.except(
            Feature.ALLOWED_MIN,
            Feature.ALLOWED_MAX,
            Feature.AGREED_BAND,
            Feature.MAKESPAN_OBJECTIVE,
            Feature.SPAN_OBJECTIVE,
            Feature.PEAK_OBJECTIVE);

    private static final long MOST_STEPS = 40_000;
    private static final int MOST_ORDERED = 40;

    private final CpModel model = new CpModel();
    private final Literal yes = model.trueLiteral();
    private final Literal no = yes.not();
    private final ModeWindows windows;
    private final Project project;
    private final List<ActivityLiterals> activities = new ArrayList<>();
    private final WeightedSum.Whole objective;
    private boolean exact = true;

    /** A whole number from {@code least} on, as one literal for each "at most". */
    private final class OrderEncoding {
        private final long least;
        private final Literal[] literals;

        OrderEncoding(long least, long most) {
            this.least = least;
            literals = new Literal[(int) (most - least)];
            for (int i = 0; i < literals.length; i++) {
                literals[i] = model.newBoolVar("");
                require(atMost(least + i - 1).not(), literals[i]);
            }
        }

        Literal atMost(long value) {
            return value < least ? no : value >= most() ? yes : literals[(int) (value - least)];
        }

        long most() {
            return least + literals.length;
        }

        long valueIn(ToLongFunction<LinearArgument> value) {
            return most() - Arrays.stream(literals).mapToLong(value).sum();
        }
    }

    /** The modes are in order of falling duration, and {@code rank} is the place of the chosen one. */
    private record ActivityLiterals(
            List<Integer> modeIndices,
            List<Mode> modes,
            OrderEncoding rank,
            OrderEncoding start,
            OrderEncoding finish) {
        OrderEncoding time(Anchor anchor) {
            return anchor == Anchor.START ? start : finish;
        }
    }

    ClauseModel(ModeWindows windows, Runnable checkpoint) {
        this.windows = windows;
        project = windows.project();
        ModeDominance dominance = new ModeDominance(project);
        for (int activity = 0; activity < project.size(); activity++) {
            checkpoint.run();
            activities.add(literalsOf(activity, dominance.finishIsHeld(activity)));
        }
        for (Link link : project.links()) {
            checkpoint.run();
            OrderEncoding from = activities.get(link.from()).time(link.fromAnchor());
            OrderEncoding to = activities.get(link.to()).time(link.toAnchor());
            separate(from, to, link.minLag(), no);
            link.maxLag().ifPresent(most -> separate(to, from, -most, no));
        }
        for (long slot = 0; slot < windows.window().endTo(); slot++) {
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
                            capacity.max().times(windows.window().endTo())));
        }
        project.energyBudget().ifPresent(budget -> limit(Mode::energy, budget));
        if (activities.size() <= MOST_ORDERED) {
            orderDisjunctivePairs();
        }
        objective = total(mode -> ObjectiveTerms.valueOf(project, mode));
    }

    static boolean suits(ModeWindows windows, SlotNeeds needs) {
        Project project = windows.project();
        double steps = (double) windows.window().endTo();
        for (int activity = 0; activity < project.size(); activity++) {
            steps += (double) (windows.latestFinish(activity) - windows.earliestStart(activity))
                    * windows.modeIndices(activity).size();
        }
        Objective goal = project.objective();
        return steps <= MOST_STEPS
                && (goal.isMaximized() || goal.weighs(Measure.ENERGY) || goal.weighs(Measure.COST))
                && !needs.any()
                && SUPPORT.covers(project);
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
    public boolean isExact() {
        return exact;
    }

    /** Only the modes decide what this model rounds, so every schedule with the same modes goes too. */
    @Override
    public void exclude(Schedule schedule) {
        List<Literal> differences = new ArrayList<>();
        for (int activity = 0; activity < activities.size(); activity++) {
            ActivityLiterals own = activities.get(activity);
            int rank = own.modeIndices().indexOf(schedule.mode(activity));
            differences.add(own.rank().atMost(rank - 1));
            differences.add(own.rank().atMost(rank).not());
        }
        require(differences.toArray(Literal[]::new));
    }

    @Override
    public void tune(SatParameters.Builder parameters) {
        parameters
                .setLinearizationLevel(0)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setUseSatInprocessing(false)
                .setCoreMinimizationLevel(0);
        // setAlsoBumpVariablesInConflictReasons must stay off: with it, OR-Tools 9.15 proves what is false.
        // With both settings below, CP-SAT runs no complete search on an objective that has a single term.
        if (parameters.getNumWorkers() == 1) {
            parameters.setOptimizeWithCore(true);
        } else {
            parameters.addAllSubsolvers(List.of("core", "no_lp", "quick_restart_no_lp"));
        }
    }

    @Override
    public Schedule schedule(ToLongFunction<LinearArgument> value) {
        return new Schedule(activities.stream()
                .map(own -> new Schedule.Assignment(
                        own.modeIndices().get((int) own.rank().valueIn(value)),
                        own.start().valueIn(value)))
                .toList());
    }

    private ActivityLiterals literalsOf(int activity, boolean finishIsHeld) {
        List<Mode> all = project.activity(activity).modes();
        List<Integer> indices = windows.modeIndices(activity).stream()
                .sorted(Comparator.comparingLong(index -> -all.get(index).duration()))
                .toList();
        ActivityLiterals own = new ActivityLiterals(
                indices,
                indices.stream().map(all::get).toList(),
                new OrderEncoding(0, indices.size() - 1),
                new OrderEncoding(windows.earliestStart(activity), windows.latestStart(activity)),
                new OrderEncoding(windows.earliestFinish(activity), windows.latestFinish(activity)));
        for (int rank = 0; rank < indices.size(); rank++) {
            long duration = own.modes().get(rank).duration();
            separate(
                    own.start(), own.finish(), duration, own.rank().atMost(rank).not());
            // Elsewhere a finish that is later than it need be only makes the schedule harder to find.
            if (finishIsHeld) {
                separate(own.finish(), own.start(), -duration, own.rank().atMost(rank - 1));
            }
        }
        return own;
    }

    /** {@code later >= earlier + lag}, except where {@code unless} holds. */
    private void separate(OrderEncoding earlier, OrderEncoding later, long lag, Literal unless) {
        for (long time = later.least; time <= later.most(); time++) {
            require(unless, later.atMost(time).not(), earlier.atMost(time - lag));
        }
    }

    /** Redundant, but what the solver learns about the order of two activities holds in every slot. */
    private void orderDisjunctivePairs() {
        BitSet[] pairs = DisjunctiveCliques.pairs(windows);
        for (int index = 0; index < activities.size(); index++) {
            ActivityLiterals one = activities.get(index);
            pairs[index].get(0, index).stream().mapToObj(activities::get).forEach(other -> {
                BoolVar goesSecond = model.newBoolVar("");
                separate(one.finish(), other.start(), 0, goesSecond);
                separate(other.finish(), one.start(), 0, goesSecond.not());
            });
        }
    }

    private void limitUse(long slot) {
        Map<Integer, LinearExprBuilder> use = new TreeMap<>();
        for (ActivityLiterals own : activities) {
            if (slot < own.start().least || slot >= own.finish().most()) {
                continue;
            }
            // Neighbouring modes with equal demands share one literal.
            int from = 0;
            for (int to = 0; to < own.modes().size(); to++) {
                List<Demand> demands = own.modes().get(to).demands();
                if (to + 1 == own.modes().size()
                        || !own.modes().get(to + 1).demands().equals(demands)) {
                    BoolVar running = model.newBoolVar("");
                    require(
                            running,
                            own.start().atMost(slot).not(),
                            own.finish().atMost(slot),
                            own.rank().atMost(from - 1),
                            own.rank().atMost(to).not());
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
        for (ActivityLiterals own : activities) {
            List<Rational> values = own.modes().stream().map(figure).toList();
            sum.add(values.get(0));
            for (int rank = 1; rank < values.size(); rank++) {
                sum.add(own.rank().atMost(rank - 1).not(), values.get(rank).minus(values.get(rank - 1)));
            }
        }
        WeightedSum.Whole whole = sum.inWholeNumbers();
        exact &= whole.units().isExact();
        return whole;
    }

    private void require(Literal... anyOf) {
        if (Arrays.stream(anyOf).noneMatch(literal -> literal.getIndex() == yes.getIndex())) {
            model.addBoolOr(Arrays.stream(anyOf)
                    .filter(literal -> literal.getIndex() != no.getIndex())
                    .toList());
        }
    }
}

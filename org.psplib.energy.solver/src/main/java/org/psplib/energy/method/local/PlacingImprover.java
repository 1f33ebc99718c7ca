package org.psplib.energy.method.local;

import java.util.SplittableRandom;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.LagGraph;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ListSorter;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.method.effort.Incumbent;
import org.psplib.energy.method.lists.BudgetUse;
import org.psplib.energy.method.lists.Individual;
import org.psplib.energy.method.lists.WholeListImprover;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;

/** Improves individuals of any project by placing their activities: the serial scheme, then a shift to the right and one back where that can pay. */
public final class PlacingImprover implements WholeListImprover {
    /** How often a pass may place each activity, on average, before it gives up repairing maximum lags. */
    private static final int MOST_REPEATS = 20;

    /** How many later starts an activity tries where its warm-up, idling or overhead breaks a limit on the load. */
    private static final int MOST_DELAYS = 30;

    /** The most slots of delay that a pass accepts to save one slot of changeover. */
    private static final double MOST_CHANGEOVER_WEIGHT = 4;

    /** The share of a child's activities that take the mode that finishes first, and not the inherited one. */
    private static final double FREE_MODES = 0.1;

    private final SearchContext context;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final WorkingSchedule current;
    private final WorkTables tables;
    private final Placing placing;
    private final BudgetUse budgetUse;
    private final ListSorter sorter;
    private final LagGraph network;
    private final int size;

    private final boolean justifies;
    private int samples;

    public PlacingImprover(
            SearchContext context,
            ScheduleCounter counter,
            Incumbent incumbent,
            SplittableRandom random,
            WorkingSchedule current) {
        this.context = context;
        this.counter = counter;
        this.incumbent = incumbent;
        this.random = random;
        this.current = current;
        tables = current.tables;
        network = context.instance.network;
        size = context.instance.size;
        placing = new Placing(current, random);
        budgetUse = new BudgetUse(context);
        sorter = new ListSorter(size);

        Objective objective = context.instance.project.objective();
        justifies = objective.isMaximized() || objective.weighs(Measure.MAKESPAN) || objective.weighs(Measure.SPAN);
    }

    @Override
    public Direction direction() {
        return Direction.FORWARD;
    }

    /** The first sample is the likeliest to be feasible: in order of date, each activity where it finishes first. */
    @Override
    public void improveSample(Individual individual) {
        boolean first = samples++ == 0;
        if (first && tables.isDated()) {
            System.arraycopy(tables.byDate(), 0, individual.draft.order, 0, size);
        }
        decodeAndJustify(individual, first || random.nextBoolean() ? 1 : random.nextDouble(), Double.POSITIVE_INFINITY);
    }

    @Override
    public void improveAdopted(Individual individual) {
        decodeAndJustify(individual, 0, Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean improve(Individual individual, double cutoff) {
        return decodeAndJustify(individual, FREE_MODES * random.nextDouble(), cutoff);
    }

    private boolean decodeAndJustify(Individual individual, double freeModes, double cutoff) {
        individual.violation = Double.POSITIVE_INFINITY;
        budgetUse.repair(individual.draft.modes, random);
        decode(individual.draft, context.instance.budgets.limits.length == 0 ? freeModes : 0);
        assess(individual);
        if (individual.loss > cutoff) {
            return false;
        }
        if (justifies && individual.violation == 0 && counter.allows(2)) {
            shift(Direction.BACKWARD);
            shift(Direction.FORWARD);
            assess(individual);
        }
        return true;
    }

    private void decode(Draft draft, double freeModes) {
        current.clear();
        long spare = Math.min((long) MOST_REPEATS * size, counter.placementsLeft() - size);
        double changeoverWeight = MOST_CHANGEOVER_WEIGHT * random.nextDouble();
        for (boolean fixed : new boolean[] {true, false}) {
            for (int activity : draft.order) {
                if (context.instance.project.activity(activity).fixedStart().isPresent() == fixed
                        && counter.allowsPlacements(1)) {
                    Placing.Room room =
                            random.nextDouble() < freeModes ? Placing.Room.GAP_IN_ANY_MODE : Placing.Room.GAP;
                    placing.begin(room, spare + 1, changeoverWeight);
                    placeWithinLoadLimits(activity, draft.modes[activity]);
                    placing.makeRoomBy(Placing.Room.GAP);
                    placing.placeDisplaced(false);
                    current.commit();
                    counter.count(placing.placements());
                    spare -= placing.placements() - 1;
                }
            }
        }
    }

    /** Where no start keeps the limits, it takes the first that breaks them, for the annealing to repair. */
    private void placeWithinLoadLimits(int activity, int mode) {
        placing.fitting.keepAllLimits(true);
        long before = current.value.overloads();
        long from = 0;
        for (int delays = 0;
                delays < MOST_DELAYS && placing.putSomewhere(activity, mode, from, Direction.FORWARD);
                delays++) {
            if (!tables.site.limitsDraw() || !placing.mayPlace(2)) {
                return;
            }
            current.evaluate();
            if (current.value.overloads() <= before) {
                return;
            }
            from = current.draft.starts[activity] + 1 + delays;
            current.revert();
        }
        placing.fitting.keepAllLimits(false);
        placing.putSomewhere(activity, mode, 0, Direction.FORWARD);
    }

    /** Moves each activity as far as the others allow: backward it goes late, but not past the makespan or its due date. */
    private void shift(Direction direction) {
        Draft now = current.draft;
        long makespan = now.makespan;
        boolean late = direction == Direction.BACKWARD;
        System.arraycopy(network.topologicalOrder, 0, now.order, 0, size);
        sorter.sort(now.order, late ? current.finishes : now.starts, makespan);
        placing.fitting.keepAllLimits(true);
        for (int position = 0; position < size; position++) {
            int activity = now.order[late ? size - 1 - position : position];
            int mode = now.modes[activity];
            long start = now.starts[activity];
            current.lift(activity);
            long fit = late
                    ? placing.fitting.last(
                            activity,
                            mode,
                            placing.fitting.startBeforeLinks(activity, mode),
                            Math.min(makespan, tables.dueDate(activity)),
                            Fitting.INTO_GAP)
                    : placing.fitting.first(
                            activity, mode, placing.fitting.startAfterLinks(activity, mode), Fitting.INTO_GAP);
            current.place(activity, mode, fit != WorkMode.NONE && (fit > start) == late ? fit : start);
        }
        current.commit();
        counter.count(size);
    }

    /** An individual takes the best of the schedules that it led to, and is listed by start. */
    private void assess(Individual individual) {
        double violation = current.value.violation() + (double) current.unplaced() * size;
        double loss = current.value.loss();
        if (violation == 0) {
            incumbent.consider(current.draft, loss);
        }
        if (violation < individual.violation || (violation == individual.violation && loss <= individual.loss)) {
            individual.violation = violation;
            individual.loss = loss;
            Draft draft = individual.draft;
            System.arraycopy(current.draft.modes, 0, draft.modes, 0, size);
            System.arraycopy(current.draft.starts, 0, draft.starts, 0, size);
            draft.makespan = current.draft.makespan;
            if (current.unplaced() == 0) {
                System.arraycopy(network.topologicalOrder, 0, draft.order, 0, size);
                sorter.sort(draft.order, draft.starts, draft.makespan);
            }
        }
    }
}

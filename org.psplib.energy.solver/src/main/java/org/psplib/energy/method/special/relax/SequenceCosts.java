package org.psplib.energy.method.special.relax;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.psplib.energy.method.compile.DoubleBill;
import org.psplib.energy.method.compile.ScaledLoads;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;

/**
 * The counted model for activities that each take one machine of some pool and nothing else, as primitive arrays. The
 * bill is in floating point, so the checker must judge each schedule made from it.
 */
final class SequenceCosts {
    /** Without links. */
    static final Support SUPPORT =
            SlotRelaxation.SUPPORT.except(Feature.CALENDARS, Feature.BUDGETS, Feature.ENERGY_BUDGET);

    /** One footprint of a group, with the pool that it occupies and its load in each working slot. */
    @SuppressWarnings("ArrayRecordComponent") // Read in the innermost loop, and never compared.
    record Task(int group, int index, Footprint footprint, int pool, long[] loads) {}

    final CountedModel model;
    /** By group; none for the project's end. */
    final Task[][] tasks;
    /** The pool of each machine. */
    final int[] poolOf;
    /** The machines of each pool. */
    final int[][] machines;
    /** False where a schedule costs what its tasks do alone. */
    final boolean drawsInteract;

    private final DoubleBill bill;
    private final long[] leastDraw;
    private final long[] mostDraw;
    private final double[] endCost;

    private SequenceCosts(CountedModel model) {
        this.model = model;
        tasks = IntStream.range(0, model.groups.size()).mapToObj(this::tasksOf).toArray(Task[][]::new);
        poolOf = IntStream.range(0, model.pools.count())
                .flatMap(pool -> IntStream.generate(() -> pool)
                        .limit(Math.min(
                                model.project.size(),
                                model.pools.capacity(pool).max().longValueExact())))
                .toArray();
        machines = IntStream.range(0, model.pools.count())
                .mapToObj(pool -> IntStream.range(0, poolOf.length)
                        .filter(machine -> poolOf[machine] == pool)
                        .toArray())
                .toArray(int[][]::new);
        drawsInteract = model.table.firstDraw.isPresent();
        bill = model.draws.bill;
        ScaledLoads loads = model.draws.loads;
        leastDraw = IntStream.range(0, model.horizon)
                .mapToLong(slot -> loads.high(model.draws.least(slot)))
                .toArray();
        mostDraw = IntStream.range(0, model.horizon)
                .mapToLong(slot -> loads.low(model.draws.most(slot)))
                .toArray();
        endCost = new double[CountedModel.paysForEnd(model.project) ? model.horizon + 1 : 0];
        model.groups.stream()
                .filter(group -> group.activities().isEmpty())
                .flatMap(group -> group.footprints().stream())
                .forEach(end -> endCost[end.length()] = end.cost(0));
    }

    /** Empty where the project is of another kind. */
    static Optional<SequenceCosts> of(CountedModel model) {
        Project project = model.project;
        boolean suits = SUPPORT.covers(project)
                && project.links().isEmpty()
                && (model.table.firstDraw.isEmpty() || project.site().overhead().signum() == 0)
                && IntStream.range(0, project.size())
                        .mapToObj(model.windows::modes)
                        .flatMap(List::stream)
                        .allMatch(mode -> mode.duration() > 0
                                && mode.demands().size() == 1
                                && mode.demands().get(0).amount() == 1);
        return suits ? Optional.of(new SequenceCosts(model)) : Optional.empty();
    }

    double charges(int slot, long draw) {
        return bill.at(slot, draw) - bill.price(slot) * (double) draw;
    }

    /** By how many units a draw lies outside the allowed band. */
    long excess(int slot, long draw) {
        return Math.max(0, draw - mostDraw[slot]) + Math.max(0, leastDraw[slot] - draw);
    }

    boolean paysForEnd() {
        return endCost.length > 0;
    }

    double endCost(int end) {
        return endCost[end];
    }

    private Task[] tasksOf(int group) {
        List<Footprint> footprints = model.groups.get(group).footprints();
        return IntStream.range(0, footprints.size())
                .boxed()
                .flatMap(index -> footprints.get(index).mode().stream()
                        .map(mode -> new Task(
                                group,
                                index,
                                footprints.get(index),
                                model.pools
                                        .poolOf(mode.demands().get(0).resource())
                                        .orElseThrow(),
                                LongStream.range(0, mode.duration())
                                        .map(slot -> model.draws.loads.low(
                                                mode.loads().at(slot)))
                                        .toArray())))
                .filter(task -> model.pools.capacity(task.pool()).max().signum() > 0)
                .toArray(Task[]::new);
    }
}

package org.psplib.energy.method.special.relax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.IntegerScale;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.method.compile.ResourcePools;
import org.psplib.energy.method.compile.WholeBill;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/**
 * The time-indexed model with equal activities and equal resources counted instead of named: choose for each group as
 * many columns as it has members, and pay for the columns and for the sums in the cells. Every schedule that keeps to the {@link ModeWindows} is a solution whose value is no higher.
 */
final class CountedModel {
    private static final int GRAIN_BITS = 52;
    /** Floating point keeps its relative precision well inside this range. */
    private static final double LARGEST_MAGNITUDE = 1e100;

    final ModeWindows windows;
    final Project project;
    /** Long loops call it; it throws once the run is over. */
    final Runnable checkpoint;

    final int horizon;
    final ResourcePools pools;
    final DrawCosts draws;
    final CellTable table;
    final List<Group> groups = new ArrayList<>();
    /** No less than the sum of the sizes of the terms in any column's cost. */
    final double magnitude;
    /** The size of the largest cost of a column, and never zero. */
    final double dearestColumn;
    /** The most that a column takes from all cells together. */
    final double largestUse;
    /** The unit of which every solution's value, less the bill's constant, is a multiple. Empty where it is too fine. */
    final Optional<IntegerScale> grain;

    /** Activities with the same modes, windows and due date. One group with no activities may stand for the end. */
    record Group(List<Integer> activities, List<Footprint> footprints) {
        int count() {
            return Math.max(1, activities.size());
        }
    }

    private record Way(Mode mode, long earliestStart, long latestStart) {}

    private record Likeness(Set<Way> ways, Optional<DueDate> due) {}

    private CountedModel(
            ModeWindows windows,
            ResourcePools pools,
            DrawCosts draws,
            Map<Likeness, List<Integer>> alike,
            Runnable checkpoint) {
        this.windows = windows;
        this.pools = pools;
        this.checkpoint = checkpoint;
        this.draws = draws;
        project = windows.project();
        horizon = (int) project.horizon().orElseThrow();
        table = new CellTable(project, pools, draws);
        Footprints maker = new Footprints(windows, pools, draws, table);
        alike.forEach((likeness, activities) -> {
            checkpoint.run();
            groups.add(new Group(
                    activities,
                    likeness.ways().stream()
                            .map(way -> maker.of(activities.get(0), way.mode()))
                            .toList()));
        });
        if (paysForEnd(project)) {
            groups.add(new Group(List.of(), maker.ofEnd()));
        }
        List<Rational> ownValues = alike.keySet().stream()
                .flatMap(likeness -> likeness.ways().stream())
                .map(way -> Footprints.ownValue(project, way.mode()))
                .toList();
        double dearest = groups.stream()
                .flatMap(group -> group.footprints().stream())
                .flatMapToDouble(footprint -> Arrays.stream(footprint.costs()))
                .filter(cost -> cost != Double.POSITIVE_INFINITY)
                .map(Math::abs)
                .max()
                .orElse(0);
        magnitude = 2 * draws.magnitude() + largest(ownValues.stream()) + dearest;
        dearestColumn = Math.max(dearest, magnitude / Math.max(1, horizon));
        largestUse = groups.stream()
                .flatMap(group -> group.footprints().stream())
                .mapToDouble(footprint -> footprint.uses().stream()
                        .mapToDouble(use -> use.roughAmount() * use.cells())
                        .sum())
                .max()
                .orElse(0);
        grain = findGrain(ownValues);
    }

    /** Empty where the model would pass the {@link ModelSize} or plainly has no solution. */
    static Optional<CountedModel> of(Project project, Runnable checkpoint) {
        int horizon = (int) project.horizon().orElseThrow();
        Optional<ModeWindows> found = ModeWindows.of(project, ProjectWindow.upTo(horizon));
        if (found.isEmpty() || horizon > ModelSize.MOST_CELLS) {
            return Optional.empty();
        }
        ModeWindows windows = found.get();
        ResourcePools pools = new ResourcePools(windows);
        DrawCosts draws = new DrawCosts(windows);
        Map<Likeness, List<Integer>> alike = new LinkedHashMap<>();
        for (int activity = 0; activity < project.size(); activity++) {
            alike.computeIfAbsent(likeness(windows, pools, activity), key -> new ArrayList<>())
                    .add(activity);
        }
        ModelSize size = new ModelSize(
                (pools.count() + 1L) * horizon + project.resources().size());
        alike.forEach((likeness, activities) -> likeness.ways()
                .forEach(way -> size.add(
                        way.latestStart() - way.earliestStart() + 1,
                        way.mode().duration() * (way.mode().demands().size() + 1))));
        if (!size.isBearable()
                || IntStream.range(0, horizon)
                        .anyMatch(slot -> draws.least(slot).compareTo(draws.most(slot)) > 0)) {
            return Optional.empty();
        }
        return Optional.of(new CountedModel(windows, pools, draws, alike, checkpoint))
                .filter(model -> model.magnitude < LARGEST_MAGNITUDE
                        && model.magnitude > 1 / LARGEST_MAGNITUDE
                        && IntStream.range(0, model.groups.size())
                                .allMatch(
                                        group -> model.columns(group).findAny().isPresent()));
    }

    static boolean paysForEnd(Project project) {
        return project.objective().weighs(Measure.MAKESPAN)
                || project.site().overhead().signum() > 0;
    }

    Footprint footprint(StartColumn column) {
        return groups.get(column.group()).footprints().get(column.footprint());
    }

    int finish(StartColumn column) {
        return column.start() + footprint(column).length();
    }

    Stream<StartColumn> columns() {
        return IntStream.range(0, groups.size()).boxed().flatMap(this::columns);
    }

    Stream<StartColumn> columns(int group) {
        List<Footprint> footprints = groups.get(group).footprints();
        return IntStream.range(0, footprints.size()).boxed().flatMap(index -> {
            Footprint footprint = footprints.get(index);
            return IntStream.rangeClosed(footprint.firstStart(), footprint.lastStart())
                    .filter(footprint::allows)
                    .mapToObj(start -> new StartColumn(group, index, start));
        });
    }

    /** The least value that a solution can have, from this one upwards. */
    Rational roundedUp(Rational value) {
        Rational origin = draws.table.constant();
        return grain.map(units -> new Rational(
                                value.minus(origin).times(units.perOne()).ceiling(), BigInteger.ONE)
                        .dividedBy(units.perOne())
                        .plus(origin))
                .orElse(value);
    }

    private static Likeness likeness(ModeWindows windows, ResourcePools pools, int index) {
        Activity activity = windows.project().activity(index);
        Set<Way> ways = new LinkedHashSet<>();
        for (Mode mode : windows.modes(index)) {
            ways.add(new Way(pools.pooled(mode), windows.earliestStart(index, mode), windows.latestStart(index, mode)));
        }
        return new Likeness(ways, activity.due());
    }

    private Optional<IntegerScale> findGrain(List<Rational> ownValues) {
        Rational perLateSlot = ObjectiveTerms.perSlot(project, Measure.TARDINESS);
        List<Rational> terms = Stream.of(
                        ownValues.stream(),
                        WholeBill.amounts(draws.table, draws.loads.units()),
                        Stream.of(Footprints.perSlotUntilEnd(project)),
                        project.activities().stream()
                                .flatMap(activity -> activity.due().stream())
                                .map(due -> due.weight().times(perLateSlot)))
                .flatMap(values -> values)
                .toList();
        double total = Math.min(LARGEST_MAGNITUDE, magnitude) * (project.size() + 1);
        return Optional.of(terms)
                .filter(any -> draws.loads.units().isExact() && Double.isFinite(total))
                .map(all -> IntegerScale.of(all, Rational.of(BigDecimal.valueOf(total)), GRAIN_BITS))
                .filter(IntegerScale::isExact);
    }

    private static double largest(Stream<Rational> values) {
        return values.mapToDouble(value -> Math.abs(value.doubleValue())).max().orElse(0);
    }
}

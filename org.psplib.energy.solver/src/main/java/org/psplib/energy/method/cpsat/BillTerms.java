package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.method.ScaledLoads;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

/** Adds a tariff's bill to the objective. Where loads are rounded, each charge takes the rounding that makes it least. */
final class BillTerms {
    private final CpModel model;
    private final Project project;
    private final Tariff tariff;
    private final StartVariables grid;
    private final ScaledLoads loads;
    private final WeightedSum objective;
    private final Rational weight;

    BillTerms(CpModel model, Project project, StartVariables grid, ScaledLoads loads, WeightedSum objective) {
        this.model = model;
        this.project = project;
        this.grid = grid;
        this.loads = loads;
        this.objective = objective;
        tariff = project.tariff().orElseThrow();
        weight = project.objective().weight(Measure.COST);
    }

    void add(Runnable checkpoint) {
        int horizon = (int) project.horizon().orElseThrow();
        Rational[] priceBefore = new Rational[horizon + 1];
        priceBefore[0] = Rational.ZERO;
        for (int slot = 0; slot < horizon; slot++) {
            priceBefore[slot + 1] = priceBefore[slot].plus(tariff.price().at(slot));
        }
        for (int activity = 0; activity < project.size(); activity++) {
            checkpoint.run();
            addPrices(grid.placements(activity), priceBefore);
        }
        LoadShape.Band agreed = project.loadShape().map(LoadShape::agreed).orElse(LoadShape.Band.OPEN);
        for (long slot = 0; slot < horizon; slot++) {
            checkpoint.run();
            if (agreed.min().isPresent()) {
                addPenalty(slot, tariff.below(), -1, agreed.min().get().at(slot));
            }
            if (agreed.max().isPresent()) {
                addPenalty(slot, tariff.above(), 1, agreed.max().get().at(slot));
            }
        }
    }

    private void addPrices(List<StartVariables.Placement> placements, Rational[] priceBefore) {
        List<Rational> prices = placements.stream()
                .map(one -> priceBefore[(int) one.time(Anchor.FINISH)]
                        .minus(priceBefore[(int) one.start()])
                        .times(one.mode().load())
                        .times(weight))
                .toList();
        Rational least = Collections.min(prices);
        objective.add(least);
        for (int i = 0; i < prices.size(); i++) {
            objective.add(placements.get(i).taken(), prices.get(i).minus(least));
        }
    }

    /** {@code side} is 1 for a load above the limit, and -1 for one below it. */
    private void addPenalty(long slot, Tariff.Penalty penalty, int side, Rational limit) {
        Rational surcharge = penalty.surcharge().at(slot).times(weight);
        Rational fine = penalty.fine().at(slot).times(weight);
        if (surcharge.signum() != 0) {
            addSurcharge(
                    outside(slot, side, limit, surcharge),
                    surcharge.times(loads.units().valueOf(1)));
        }
        if (fine.signum() != 0) {
            addFine(outside(slot, side, limit, fine), fine);
        }
    }

    private void addSurcharge(Outside outside, Rational perUnit) {
        if (outside.most() <= 0 || outside.least() == outside.most()) {
            objective.add(perUnit.times(Math.max(0, outside.most())));
            return;
        }
        IntVar amount = model.newIntVar(0, outside.most(), "");
        objective.add(amount, outside.most(), perUnit);
        if (perUnit.signum() < 0) {
            model.addMaxEquality(amount, List.of(outside.sum(), LinearExpr.constant(0)));
            return;
        }
        model.addGreaterOrEqual(amount, outside.sum());
        // Redundant: what each activity would cause alone. The relaxation cannot spread it thinly over many slots.
        long limit = outside.limit();
        if (limit > 0 && outside.side() > 0) {
            model.addGreaterOrEqual(amount, outside.total(load -> Math.max(0, load - limit)));
        } else if (limit > 0) {
            model.addGreaterOrEqual(outside.total(load -> Math.min(load, limit)).add(amount), limit);
        }
    }

    private void addFine(Outside outside, Rational fine) {
        if (outside.most() <= 0 || outside.least() > 0) {
            objective.add(outside.most() <= 0 ? Rational.ZERO : fine);
            return;
        }
        BoolVar fined = model.newBoolVar("");
        objective.add(fined, fine);
        if (fine.signum() < 0) {
            model.addGreaterOrEqual(outside.sum(), 1).onlyEnforceIf(fined);
        } else if (outside.side() < 0) {
            long limit = outside.limit();
            model.addGreaterOrEqual(outside.total(load -> Math.min(load, limit)).addTerm(fined, limit), limit);
        } else {
            model.addLessOrEqual(outside.sum(), LinearExpr.term(fined, outside.most()));
            outside.running().stream()
                    .filter(one -> outside.load().applyAsLong(one.mode()) > outside.limit())
                    .collect(Collectors.groupingBy(
                            StartVariables.Placement::activity, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(alone -> model.addAtMostOne(
                            Stream.concat(Stream.of(fined.not()), alone.stream().map(StartVariables.Placement::taken))
                                    .toList()));
        }
    }

    private Outside outside(long slot, int side, Rational limit, Rational charge) {
        boolean lowLoad = side == charge.signum();
        ToLongFunction<Mode> load = lowLoad ? loads::low : loads::high;
        Map<Integer, Long> largest = new HashMap<>();
        grid.runningIn(slot).forEach(one -> largest.merge(one.activity(), load.applyAsLong(one.mode()), Math::max));
        long top = largest.values().stream().mapToLong(Long::longValue).sum();
        Optional<Series> allowed =
                project.loadShape().flatMap(shape -> shape.allowed().max());
        if (lowLoad && allowed.isPresent()) {
            top = Math.min(top, Math.max(0, loads.units().floor(allowed.get().at(slot))));
        }
        long edge = lowLoad ? loads.units().ceiling(limit) : loads.units().floor(limit);
        return new Outside(grid.runningIn(slot), load, side, edge, top);
    }

    /** How far the load of one slot, which is at most {@code top}, lies outside a limit. Negative is inside. */
    private record Outside(
            List<StartVariables.Placement> running, ToLongFunction<Mode> load, int side, long limit, long top) {
        long least() {
            return side > 0 ? -limit : limit - top;
        }

        long most() {
            return side > 0 ? top - limit : limit;
        }

        LinearExpr sum() {
            return total(amount -> side * amount).add(-side * limit).build();
        }

        LinearExprBuilder total(LongUnaryOperator share) {
            LinearExprBuilder total = LinearExpr.newBuilder();
            running.forEach(one -> total.addTerm(one.taken(), share.applyAsLong(load.applyAsLong(one.mode()))));
            return total;
        }
    }
}

package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/**
 * The charges of a {@link BillTable}: surcharges, fines and feed-in. Where loads are rounded, each takes the rounding
 * that makes it least.
 */
final class ChargeTerms {
    private final ScheduleVariables variables;
    private final CpModel model;
    private final SlotDraws draws;
    private final WeightedSum costs;

    ChargeTerms(ScheduleVariables variables, SlotDraws draws, WeightedSum costs) {
        this.variables = variables;
        this.draws = draws;
        this.costs = costs;
        model = variables.model();
    }

    void add(BillTable bill) {
        for (BillTable.Stretch stretch : bill.stretches()) {
            for (long slot = stretch.slots().from(); slot < stretch.slots().to(); slot++) {
                variables.checkpoint();
                for (SlotBill.Charge charge : stretch.bill().charges()) {
                    addCharge(slot, charge);
                }
            }
        }
    }

    private void addCharge(long slot, SlotBill.Charge charge) {
        if (charge.rate().signum() != 0) {
            addRate(
                    beyond(slot, charge, charge.rate()),
                    charge.rate().times(draws.units().valueOf(1)));
        }
        if (charge.fine().signum() != 0) {
            addFine(beyond(slot, charge, charge.fine()), charge.fine());
        }
    }

    private void addRate(Beyond beyond, Rational perUnit) {
        if (beyond.most() <= 0 || beyond.least() == beyond.most()) {
            costs.add(perUnit.times(Math.max(0, beyond.most())));
            return;
        }
        IntVar amount = model.newIntVar(0, beyond.most(), "");
        costs.add(amount, beyond.most(), perUnit);
        if (perUnit.signum() < 0) {
            model.addMaxEquality(amount, List.of(beyond.sum(), LinearExpr.constant(0)));
            return;
        }
        model.addGreaterOrEqual(amount, beyond.sum());
        // Redundant: what each activity would cause alone. The relaxation cannot spread it thinly over many slots.
        long limit = beyond.limit();
        if (limit > 0 && beyond.side() > 0) {
            model.addGreaterOrEqual(amount, beyond.total(load -> Math.max(0, load - limit)));
        } else if (limit > 0) {
            model.addGreaterOrEqual(beyond.total(load -> Math.min(load, limit)).add(amount), limit);
        }
    }

    private void addFine(Beyond beyond, Rational fine) {
        if (beyond.most() <= 0 || beyond.least() > 0) {
            costs.add(beyond.most() <= 0 ? Rational.ZERO : fine);
            return;
        }
        BoolVar fined = model.newBoolVar("");
        costs.add(fined, fine);
        if (fine.signum() < 0) {
            model.addGreaterOrEqual(beyond.sum(), 1).onlyEnforceIf(fined);
        } else if (beyond.side() < 0) {
            long limit = beyond.limit();
            model.addGreaterOrEqual(beyond.total(load -> Math.min(load, limit)).addTerm(fined, limit), limit);
        } else {
            model.addLessOrEqual(beyond.sum(), LinearExpr.term(fined, beyond.most()));
            beyond.terms().stream()
                    .filter(term -> beyond.load().applyAsLong(term) > beyond.limit())
                    .collect(Collectors.groupingBy(SlotDraws.Term::source, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(alone -> model.addAtMostOne(
                            Stream.concat(Stream.of(fined.not()), alone.stream().map(SlotDraws.Term::holds))
                                    .toList()));
        }
    }

    private Beyond beyond(long slot, SlotBill.Charge charge, Rational money) {
        int side = charge.kind().side();
        boolean lowLoad = side == money.signum();
        ToLongFunction<SlotDraws.Term> load = lowLoad ? SlotDraws.Term::low : SlotDraws.Term::high;
        long top = draws.most(new Period(slot, slot + 1), load);
        Project project = variables.project();
        Optional<Series> allowed =
                project.loadShape().flatMap(shape -> shape.allowed().max());
        if (lowLoad && allowed.isPresent()) {
            Rational room = allowed.get().at(slot).minus(BillTable.siteLoad(project, slot));
            top = Math.min(top, Math.max(0, draws.units().floor(room)));
        }
        long limit =
                lowLoad ? draws.units().ceiling(charge.limit()) : draws.units().floor(charge.limit());
        return new Beyond(draws.in(slot), load, side, limit, top);
    }

    /** How far the draw of one slot, which is at most {@code top}, lies beyond a limit. Negative is within it. */
    private record Beyond(
            List<SlotDraws.Term> terms, ToLongFunction<SlotDraws.Term> load, int side, long limit, long top) {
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
            terms.forEach(term -> total.addTerm(term.holds(), share.applyAsLong(load.applyAsLong(term))));
            return total;
        }
    }
}

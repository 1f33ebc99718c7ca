package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** The rules on the load of single slots and metering intervals. Rounding never makes one stricter. */
final class LoadConstraints {
    private final ScheduleVariables variables;
    private final CpModel model;
    private final Project project;
    private final SlotDraws draws;
    private final Series netBaseLoad;

    LoadConstraints(ScheduleVariables variables, SlotDraws draws) {
        this.variables = variables;
        this.draws = draws;
        model = variables.model();
        project = variables.project();
        netBaseLoad = project.site().netBaseLoad();
    }

    void keepAllowedMin() {
        project.loadShape().flatMap(shape -> shape.allowed().min()).ifPresent(limit -> {
            for (Period slot : intervals(1)) {
                long least = draws.units().ceiling(limit.sum(slot).minus(netBaseLoad.sum(slot)));
                if (least > 0) {
                    model.addGreaterOrEqual(draws.sum(slot, SlotDraws.Term::high), least);
                }
            }
        });
    }

    void keepAllowedMax() {
        project.loadShape().flatMap(shape -> shape.allowed().max()).ifPresent(limit -> keepWithin(limit, 1));
    }

    void keepMeteredMax() {
        project.loadShape()
                .flatMap(LoadShape::meteredMax)
                .ifPresent(limit -> keepWithin(limit, project.site().meteringSlots()));
    }

    /** Redundant beside a cumulative constraint on the peak, but the linear relaxation needs it. */
    void keepEachSlotWithin(IntVar peak) {
        for (Period slot : intervals(1)) {
            model.addLessOrEqual(draws.sum(slot, SlotDraws.Term::low), peak);
        }
    }

    /** Adds the rate times the power by which the highest metering interval in the window passes the floor. */
    void addExcess(DemandCharge charge, WeightedSum sum) {
        long length = project.site().meteringSlots();
        Rational hours = project.hoursPerSlot().times(length);
        Map<Period, Long> room = new LinkedHashMap<>();
        long most = 0;
        for (Period interval : intervals(length)) {
            long free = draws.units().ceiling(charge.floor().times(hours).minus(netBaseLoad.sum(interval)));
            long excess = draws.most(interval, SlotDraws.Term::low) - free;
            if (excess > 0 && charge.countsIntervalAt(interval.from())) {
                room.put(interval, free);
                most = Math.max(most, excess);
            }
        }
        IntVar excess = model.newIntVar(0, most, "");
        room.forEach((interval, free) -> {
            variables.checkpoint();
            model.addLessOrEqual(draws.sum(interval, SlotDraws.Term::low).addTerm(excess, -1), free);
        });
        boundByEachActivity(excess, room);
        sum.add(excess, most, charge.rate().times(draws.units().valueOf(1)).dividedBy(hours));
    }

    /** Redundant: what each activity would cause alone. The relaxation cannot spread that thinly over many starts. */
    private void boundByEachActivity(IntVar excess, Map<Period, Long> room) {
        Map<Integer, Map<Literal, Long>> alone = new TreeMap<>();
        room.forEach((interval, free) -> {
            Map<Literal, Long> drawn = new HashMap<>();
            for (long slot = interval.from(); slot < interval.to(); slot++) {
                for (SlotDraws.Term term : draws.in(slot)) {
                    long beyond = drawn.merge(term.holds(), term.low(), Long::sum) - free;
                    if (beyond > 0 && term.source() < project.size()) {
                        alone.computeIfAbsent(term.source(), key -> new LinkedHashMap<>())
                                .merge(term.holds(), beyond, Math::max);
                    }
                }
            }
        });
        for (Map<Literal, Long> byPlacement : alone.values()) {
            LinearExprBuilder caused = LinearExpr.newBuilder();
            byPlacement.forEach(caused::addTerm);
            model.addLessOrEqual(caused, excess);
        }
    }

    private void keepWithin(Series limit, long length) {
        for (Period interval : intervals(length)) {
            variables.checkpoint();
            long most = draws.units().floor(limit.sum(interval).minus(netBaseLoad.sum(interval)));
            if (draws.most(interval, SlotDraws.Term::low) > most) {
                model.addLessOrEqual(draws.sum(interval, SlotDraws.Term::low), most);
            }
        }
    }

    private List<Period> intervals(long length) {
        boolean wholeHorizon = project.site().needsHorizon()
                || project.loadShape().isPresent()
                || project.tariff().isPresent();
        long end = wholeHorizon ? project.horizon().orElseThrow() : variables.end();
        return LongStream.range(0, end / length)
                .mapToObj(number -> new Period(number * length, (number + 1) * length))
                .toList();
    }
}

package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.psplib.energy.method.compile.IntegerScale;
import org.psplib.energy.method.compile.ScaledLoads;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** The energy that the schedule draws in each slot, as a sum over literals in whole units. */
final class SlotDraws {
    /**
     * What is drawn if the literal is true, rounded down and up.
     *
     * @param source an activity's index, or the source of a {@link Draw}; at most one term of a source holds in a slot
     */
    record Term(int source, Literal holds, long low, long high) {}

    private final ScaledLoads loads;
    private final Map<Long, List<Term>> bySlot = new HashMap<>();
    private final Map<Rational, long[]> inUnits = new HashMap<>();

    SlotDraws(ScheduleVariables variables, StartVariables grid, List<Draw> others, ScaledLoads loads) {
        this.loads = loads;
        for (int activity = 0; activity < variables.project().size(); activity++) {
            variables.checkpoint();
            grid.placements(activity).forEach(this::addWork);
        }
        others.forEach(draw -> add(draw.source(), draw.holds(), draw.slots(), draw.load()));
    }

    IntegerScale units() {
        return loads.units();
    }

    List<Term> in(long slot) {
        return bySlot.getOrDefault(slot, List.of());
    }

    LinearExprBuilder sum(Period slots, ToLongFunction<Term> amount) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (long slot = slots.from(); slot < slots.to(); slot++) {
            in(slot).forEach(term -> sum.addTerm(term.holds(), amount.applyAsLong(term)));
        }
        return sum;
    }

    /** No schedule makes {@link #sum} larger. */
    long most(Period slots, ToLongFunction<Term> amount) {
        long most = 0;
        for (long slot = slots.from(); slot < slots.to(); slot++) {
            Map<Integer, Long> bySource = new HashMap<>();
            in(slot).forEach(term -> bySource.merge(term.source(), amount.applyAsLong(term), Math::max));
            most += bySource.values().stream().mapToLong(Long::longValue).sum();
        }
        return most;
    }

    private void addWork(StartVariables.Placement placement) {
        Series profile = placement.mode().loads();
        long done = 0;
        for (Period work : placement.work()) {
            for (long slot = work.from(); slot < work.to(); ) {
                long length =
                        Math.min(work.to() - slot, profile.changeAfter(done).orElse(Long.MAX_VALUE) - done);
                add(placement.activity(), placement.taken(), new Period(slot, slot + length), profile.at(done));
                slot += length;
                done += length;
            }
        }
    }

    private void add(int source, Literal holds, Period slots, Rational load) {
        long[] rounded = inUnits.computeIfAbsent(load, key -> new long[] {loads.low(key), loads.high(key)});
        Term term = new Term(source, holds, rounded[0], rounded[1]);
        for (long slot = slots.from(); slot < slots.to() && term.high() > 0; slot++) {
            bySlot.computeIfAbsent(slot, key -> new ArrayList<>()).add(term);
        }
    }
}

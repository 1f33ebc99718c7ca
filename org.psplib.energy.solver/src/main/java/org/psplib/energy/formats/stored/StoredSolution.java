package org.psplib.energy.formats.stored;

import com.google.gson.JsonParseException;
import java.util.Optional;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.formats.result.PlanFacts;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Solution;

/** A schedule with the figures that it had. The checker must still pass it and find the same figures. */
public final class StoredSolution {
    private StoredSolution() {}

    public static void write(FieldsOut out, Solution solution) {
        out.object("schedule", Optional.of(solution.schedule()), StoredSolution::writeSchedule)
                .part("measures", solution.measures(), StoredSolution::writeMeasures);
    }

    public static Solution read(FieldsIn in, Checker checker) {
        Schedule schedule = in.part("schedule", StoredSolution::readSchedule);
        Verdict verdict = checker.check(schedule);
        if (!verdict.isFeasible()) {
            throw new JsonParseException(
                    "Its schedule breaks a rule. " + verdict.violations().get(0).message());
        }
        Measures measures = in.part("measures", StoredSolution::readMeasures);
        if (!verdict.measures().equals(Optional.of(measures))) {
            throw new JsonParseException("Its figures are not those of its schedule.");
        }
        return new Solution(schedule, measures);
    }

    /** Each kind of decision is a list of its own, so that other kinds can stand beside the activities'. */
    private static void writeSchedule(FieldsOut out, Schedule schedule) {
        out.objects(
                "assignments",
                schedule.assignments(),
                (place, chosen) -> place.number("mode", chosen.mode()).number("start", chosen.start()));
    }

    private static Schedule readSchedule(FieldsIn in) {
        return new Schedule(
                in.objects("assignments", place -> new Schedule.Assignment(place.index("mode"), place.whole("start"))));
    }

    private static void writeMeasures(FieldsOut out, Measures measures) {
        out.number("makespan", measures.makespan())
                .number("span", measures.span())
                .amount("energy", measures.energy())
                .part("bill", measures.bill(), StoredSolution::writeBill)
                .amount("peak", measures.peak())
                .amount("efficiency", measures.efficiency())
                .amount("objective", measures.objective())
                .amount("tardiness", measures.tardiness());
    }

    private static Measures readMeasures(FieldsIn in) {
        return new Measures(
                in.whole("makespan"),
                in.whole("span"),
                in.amount("energy"),
                in.part("bill", StoredSolution::readBill),
                in.amount("peak"),
                in.optionalAmount("efficiency"),
                in.amount("objective"),
                in.amount("tardiness"));
    }

    private static void writeBill(FieldsOut out, Bill bill) {
        for (Bill.Cause cause : Bill.Cause.values()) {
            out.amount(PlanFacts.keyOf(cause), bill.of(cause));
        }
    }

    private static Bill readBill(FieldsIn in) {
        return new Bill(
                in.amount("modes"),
                in.amount("energy"),
                in.amount("surcharges"),
                in.amount("fines"),
                in.amount("fees"),
                in.amount("feedIn"),
                in.amount("demandCharges"),
                in.amount("changeovers"));
    }
}

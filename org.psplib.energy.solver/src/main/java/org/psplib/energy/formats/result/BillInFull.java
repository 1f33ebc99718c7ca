package org.psplib.energy.formats.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.formats.result.ResultTable.Emphasis;
import org.psplib.energy.formats.result.ResultTable.Unit;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** The amounts of a bill, which add up to its total, and the quantities that they rest on. */
final class BillInFull {
    private record Line(
            Emphasis emphasis,
            String item,
            Optional<Rational> amount,
            Optional<Rational> quantity,
            String unit,
            Optional<Rational> time) {
        static Line ofAmount(Emphasis emphasis, String item, Rational amount) {
            return new Line(emphasis, item, Optional.of(amount), Optional.empty(), "", Optional.empty());
        }

        static Line ofQuantity(String item, Rational quantity, String unit) {
            return new Line(Emphasis.FAINT, item, Optional.empty(), Optional.of(quantity), unit, Optional.empty());
        }

        Line at(long slot) {
            return new Line(emphasis, item, amount, quantity, unit, Optional.of(Rational.of(slot)));
        }
    }

    private BillInFull() {}

    static ResultTable of(PlanFacts facts, Measures measures) {
        Project project = facts.project();
        Bill bill = measures.bill();
        List<Line> lines = new ArrayList<>();
        ResultTables.causesOf(bill)
                .forEach(cause -> lines.add(Line.ofAmount(Emphasis.NONE, ResultTables.nameOf(cause), bill.of(cause))));
        lines.add(Line.ofAmount(Emphasis.STRONG, "Total", bill.total()));

        boolean real = project.clock().isPresent();
        String power = real ? "kW" : "";
        String time = real ? "h" : "slots";
        lines.add(Line.ofQuantity("Energy of the schedule", measures.energy(), real ? "kWh" : ""));
        lines.add(Line.ofQuantity("Peak", measures.peak(), power));
        for (SiteLoad.ChargedPeak peak : facts.load().chargedPeaks()) {
            lines.add(Line.ofQuantity("Peak for a demand charge", peak.power(), power)
                    .at(peak.interval().from()));
        }
        lines.add(Line.ofQuantity("Makespan", project.hoursPerSlot().times(measures.makespan()), time));
        if (project.measures().contains(Measure.TARDINESS)) {
            lines.add(Line.ofQuantity("Tardiness", project.hoursPerSlot().times(measures.tardiness()), time));
        }
        return ResultTable.of("Bill", lines)
                .text("Item", Line::item)
                .optional("Amount", Unit.MONEY, Line::amount)
                .optional("Quantity", Unit.NUMBER, Line::quantity)
                .text("Unit", Line::unit)
                .optional("At", Unit.TIME, Line::time)
                .build(Line::emphasis);
    }
}

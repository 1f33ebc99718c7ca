package org.psplib.energy.report.chart;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.check.MachineTimeline;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.report.chart.ResultFigures.Fact;

/** What a schedule means for a plant's orders, machines and meter, as text for the page, the views and the console. */
public final class PlantFigures {
    /** Rows of text under a header. A column in which no row has anything is left out. */
    public record Table(String title, List<String> header, List<List<String>> rows) {
        public static Table of(String title, List<String> header, Stream<List<String>> cells) {
            List<List<String>> rows = cells.toList();
            List<Integer> kept = IntStream.range(0, header.size())
                    .filter(column ->
                            rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                    .boxed()
                    .toList();
            UnaryOperator<List<String>> narrowed =
                    row -> kept.stream().map(row::get).toList();
            return new Table(
                    title, narrowed.apply(header), rows.stream().map(narrowed).toList());
        }
    }

    private final Project project;
    private final Schedule schedule;
    private final QuantityText units;
    private final SiteLoad site;

    public PlantFigures(Project project, Schedule schedule) {
        this.project = project;
        this.schedule = schedule;
        units = QuantityText.of(project);
        site = new SiteLoad(project, schedule);
    }

    /** Those of the orders, the machines with downtime and the demand charges, where the project has any. */
    public List<Table> tables() {
        return Stream.of(orders(), machines(), demandCharges())
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** The energy by what draws it; empty where work is all. */
    public List<Fact> energy() {
        return site.energy().equals(site.energy(SiteLoad.Draw.WORK))
                ? List.of()
                : Stream.of(SiteLoad.Draw.values())
                        .filter(draw -> site.energy(draw).signum() != 0)
                        .map(draw -> new Fact(QuantityText.capitalised(nameOf(draw)), units.energy(site.energy(draw))))
                        .toList();
    }

    /** Such as "2 h late" or "on time"; empty for an order without a due date. */
    public static Optional<String> punctuality(QuantityText units, OrderOutcome outcome) {
        return outcome.order().due().map(due -> Tooltips.lateness(units, outcome.lateness()));
    }

    public static Hit hitOf(Project project, OrderOutcome outcome, int index) {
        QuantityText units = QuantityText.of(project);
        Order order = outcome.order();
        return new Hit(
                Hit.Kind.ORDER,
                index,
                () -> "Order " + order.name() + ": " + QuantityText.number(order.quantity()) + " of " + order.routing()
                        + "\n" + units.period(outcome.start(), outcome.finish())
                        + order.due()
                                .map(due -> "\n" + Tooltips.due(units, due, outcome.finish()))
                                .orElse("")
                        + "\nEnergy " + units.energy(outcome.energy()));
    }

    static String tooltip(Project project, SiteLoad.ChargedPeak peak) {
        QuantityText units = QuantityText.of(project);
        return "Demand charge " + units.money(peak.amount()) + "\n" + terms(units, peak.charge()) + "\nPeak "
                + units.power(peak.power()) + ", "
                + units.period(peak.interval().from(), peak.interval().to());
    }

    static String nameOf(SiteLoad.Draw draw) {
        return draw == SiteLoad.Draw.WARMUP ? "warm-up" : draw.name().toLowerCase(Locale.ROOT);
    }

    private static String terms(QuantityText units, DemandCharge charge) {
        String unit = units.unitOf(Measure.PEAK);
        return units.money(charge.rate()) + " per " + (unit.isEmpty() ? "unit" : unit)
                + (charge.floor().signum() == 0 ? "" : " beyond " + units.power(charge.floor()))
                + (charge.window().equals(DemandCharge.ALWAYS) ? "" : ", in its window");
    }

    private Table orders() {
        return Table.of(
                "Orders",
                List.of("Order", "Routing", "Quantity", "Start", "Finish", "Due", "Lateness", "Energy"),
                OrderOutcome.all(project, schedule).stream()
                        .map(outcome -> List.of(
                                outcome.order().name(),
                                outcome.order().routing(),
                                QuantityText.number(outcome.order().quantity()),
                                units.time(outcome.start()),
                                units.time(outcome.finish()),
                                outcome.order()
                                        .due()
                                        .map(due -> units.time(due.time()))
                                        .orElse(""),
                                punctuality(units, outcome).orElse(""),
                                units.energy(outcome.energy()))));
    }

    private Table machines() {
        return Table.of(
                "Machines",
                List.of(
                        "Machine",
                        "Work",
                        "Idle",
                        "Idle energy",
                        "Warm-ups",
                        "Warm-up energy",
                        "Changeovers",
                        "Changeover time",
                        "Changeover cost"),
                site.machines().stream().map(this::rowOf));
    }

    private List<String> rowOf(MachineTimeline machine) {
        Resource resource = project.resources().get(machine.resource());
        Downtime downtime = resource.downtime();
        long work = IntStream.range(0, project.size())
                .mapToObj(activity -> schedule.modeIn(project, activity))
                .filter(mode -> mode.demandOn(machine.resource()) > 0)
                .mapToLong(Mode::duration)
                .sum();
        long idle = machine.idle().stream().mapToLong(Period::length).sum();
        boolean idles = downtime.idleLoad().signum() > 0;
        int warmups = machine.warmups().size();
        List<Changeover> changeovers = machine.changeovers().stream()
                .map(MachineTimeline.FamilyChange::rule)
                .toList();
        boolean changes = !downtime.changeovers().isEmpty();
        Rational cost = changeovers.stream().map(Changeover::cost).reduce(Rational.ZERO, Rational::plus);
        return List.of(
                resource.name(),
                units.duration(work),
                idles ? units.duration(idle) : "",
                idles ? units.energy(downtime.idleLoad().times(idle)) : "",
                warmups > 0 ? Integer.toString(warmups) : "",
                downtime.warmup()
                        .map(warmup -> units.energy(warmup.energy().times(warmups)))
                        .orElse(""),
                changes ? Integer.toString(changeovers.size()) : "",
                changes
                        ? units.duration(changeovers.stream()
                                .mapToLong(Changeover::duration)
                                .sum())
                        : "",
                cost.signum() > 0 ? units.money(cost) : "");
    }

    private Table demandCharges() {
        return Table.of(
                "Demand charges",
                List.of("Demand charge", "Peak", "From", "To", "Paid"),
                site.chargedPeaks().stream()
                        .map(peak -> List.of(
                                terms(units, peak.charge()),
                                units.power(peak.power()),
                                units.time(peak.interval().from()),
                                units.time(peak.interval().to()),
                                units.money(peak.amount()))));
    }
}

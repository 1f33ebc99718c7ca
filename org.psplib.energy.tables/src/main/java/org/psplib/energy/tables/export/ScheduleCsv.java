package org.psplib.energy.tables.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.MachineTimeline;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.formats.result.PlanFacts;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.tables.export.ScheduleRow.Cell;

/** A schedule with one row for each activity. A plant adds columns, and rows of other kinds after the activities. */
public final class ScheduleCsv {
    /** How the first line begins for every project. */
    public static final String HEADER = Cell.headings(false);

    private final Project project;
    private final Schedule schedule;

    private final List<ScheduleRow> rows = new ArrayList<>();

    private ScheduleCsv(Project project, Solution solution) {
        this.project = project;
        schedule = solution.schedule();
        PlanFacts facts = new PlanFacts(project, schedule);
        facts.activities().forEach(this::addActivity);
        if (PlanFacts.isPlant(project)) {
            facts.activities().forEach(this::addPauses);
            facts.machines().forEach(this::addMachine);
            facts.orders().forEach(this::addOrder);
            addBill(facts, solution.measures());
        }
    }

    /** Only the header where the result has no schedule. */
    public static String of(Result result) {
        boolean isPlant = PlanFacts.isPlant(result.project());
        List<Cell> columns = Cell.of(isPlant);
        return result.solution().stream()
                .flatMap(found -> new ScheduleCsv(result.project(), found).rows.stream())
                .map(row -> row.text(columns))
                .collect(Collectors.joining("", Cell.headings(isPlant) + "\n", ""));
    }

    private void addActivity(PlanFacts.ActivityFacts planned) {
        int index = planned.index();
        Activity activity = planned.activity();
        Mode mode = planned.mode();
        addOfActivity("activity", planned)
                .during(planned.period())
                .due(activity.due(), planned.period().to())
                .with(Cell.NUMBER, project.numberOf(index))
                .with(Cell.MODE, schedule.mode(index) + 1)
                .with(Cell.MODE_NAME, mode.name())
                .with(Cell.DURATION, mode.duration())
                .with(Cell.ENERGY, mode.energy())
                .with(Cell.COST, mode.cost())
                .with(Cell.TITLE, activity.title().orElse(""));
    }

    private void addPauses(PlanFacts.ActivityFacts planned) {
        planned.pauses().forEach(pause -> addOfActivity("pause", planned).during(pause));
    }

    private ScheduleRow addOfActivity(String kind, PlanFacts.ActivityFacts planned) {
        ScheduleRow row = add(kind, planned.activity().name());
        project.machineOf(planned.mode())
                .ifPresent(machine ->
                        row.with(Cell.MACHINE, project.resources().get(machine).name()));
        planned.order().ifPresent(order -> row.with(Cell.ORDER, order.name()));
        return row;
    }

    private void addMachine(PlanFacts.MachineFacts machine) {
        String name = machine.resource().name();
        machine.warmups().forEach(warmup -> addStandby("warmup", name, warmup));
        machine.idle().forEach(gap -> addStandby("idle", name, gap));
        for (MachineTimeline.FamilyChange change : machine.changeovers()) {
            add(
                            "changeover",
                            project.activity(change.from()).name() + " to "
                                    + project.activity(change.to()).name())
                    .during(change.period())
                    .with(Cell.MACHINE, name)
                    .with(Cell.COST, change.rule().cost());
        }
    }

    private void addStandby(String kind, String machine, PlanFacts.Standby standby) {
        add(kind, machine).during(standby.period()).with(Cell.MACHINE, machine).with(Cell.ENERGY, standby.energy());
    }

    private void addOrder(OrderOutcome outcome) {
        Order order = outcome.order();
        add("order", order.name())
                .during(new Period(outcome.start(), outcome.finish()))
                .due(order.due(), outcome.finish())
                .with(Cell.ORDER, order.name())
                .with(Cell.LATENESS, outcome.lateness())
                .with(Cell.ENERGY, outcome.energy());
    }

    private void addBill(PlanFacts facts, Measures measures) {
        Period plan = new Period(0, measures.makespan());
        if (project.site().overhead().signum() > 0) {
            add("overhead", project.name())
                    .during(plan)
                    .with(Cell.ENERGY, facts.load().energy(SiteLoad.Draw.OVERHEAD));
        }
        for (SiteLoad.ChargedPeak peak : facts.load().chargedPeaks()) {
            add("peak", "demand charge")
                    .during(peak.interval())
                    .with(Cell.POWER, peak.power())
                    .with(Cell.COST, peak.amount());
        }
        for (Bill.Cause cause : Bill.Cause.values()) {
            add("bill", PlanFacts.keyOf(cause)).with(Cell.COST, measures.bill().of(cause));
        }
        add("total", project.name())
                .during(plan)
                .with(Cell.ENERGY, measures.energy())
                .with(Cell.COST, measures.cost())
                .with(Cell.TARDINESS, measures.tardiness())
                .with(Cell.POWER, measures.peak());
    }

    private ScheduleRow add(String kind, String name) {
        ScheduleRow row = new ScheduleRow(project, kind, name);
        rows.add(row);
        return row;
    }
}

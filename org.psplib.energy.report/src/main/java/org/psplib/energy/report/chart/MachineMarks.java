package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psplib.energy.check.MachineTimeline;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;

/** Paints what a machine does outside its work: idle time, warm-ups and changeovers, and when it is not available. */
final class MachineMarks {
    private static final Legend.Entry IDLE =
            new Legend.Entry("idle", Ink.IDLE, Mark.BOTTOM_STRIPE, "A machine stays on between two periods of work");
    private static final Legend.Entry WARMUP =
            new Legend.Entry("warm-up", Ink.WARMUP, Mark.RAMP, "A machine that was off gets ready for work");
    private static final Legend.Entry CHANGEOVER = new Legend.Entry(
            "changeover", Ink.CHANGEOVER, Mark.HATCHED, "A machine is set up for work of another family");
    private static final Legend.Entry CLOSED =
            new Legend.Entry("not available", Ink.CLOSED, Mark.BOX, "The capacity of the resource is 0");

    private final Project project;
    private final QuantityText units;
    private final Map<Integer, MachineTimeline> timelines = new HashMap<>();
    private final Map<Integer, Curve> closed = new HashMap<>();

    MachineMarks(Project project, List<MachineTimeline> machines, long end) {
        this.project = project;
        units = QuantityText.of(project);
        machines.forEach(machine -> timelines.put(machine.resource(), machine));
        for (int index = 0; index < project.resources().size(); index++) {
            Resource resource = project.resources().get(index);
            if (GanttRows.hasRow(resource)) {
                Series capacity = resource.capacity().orElseThrow();
                closed.put(index, Curve.of(capacity.map(value -> Rational.of(1L - value.signum())), end));
            }
        }
    }

    List<Legend.Entry> legend() {
        List<Legend.Entry> legend = new ArrayList<>();
        Collection<MachineTimeline> machines = timelines.values();
        if (machines.stream().anyMatch(machine -> !machine.changeovers().isEmpty())) {
            legend.add(CHANGEOVER);
        }
        if (machines.stream().anyMatch(machine -> !machine.warmups().isEmpty())) {
            legend.add(WARMUP);
        }
        if (machines.stream().anyMatch(machine -> !poweredGaps(machine).isEmpty())) {
            legend.add(IDLE);
        }
        if (closed.values().stream().anyMatch(curve -> curve.max() > 0)) {
            legend.add(CLOSED);
        }
        return legend;
    }

    void paintRow(RowArea area, int resource) {
        Optional.ofNullable(closed.get(resource))
                .ifPresent(curve -> curve.shadeAbove(0, area.canvas(), area.scale(), area.whole(), CLOSED.ink()));
        MachineTimeline machine = timelines.get(resource);
        if (machine == null) {
            return;
        }
        String name = project.resources().get(resource).name();
        Downtime downtime = project.resources().get(resource).downtime();
        for (Period gap : poweredGaps(machine)) {
            area.mark(gap, IDLE.mark(), IDLE.ink(), () -> drawing(name + " is idle", gap, downtime.idleLoad()));
        }
        for (Period warmup : machine.warmups()) {
            Rational load = downtime.warmup().orElseThrow().load();
            area.mark(warmup, WARMUP.mark(), WARMUP.ink(), () -> drawing(name + " warms up", warmup, load));
        }
        for (MachineTimeline.FamilyChange change : machine.changeovers()) {
            // One that only costs money still gets the narrowest mark.
            Period period = change.period();
            Period shown = period.length() > 0 ? period : new Period(period.from(), period.from() + 1);
            area.mark(shown, CHANGEOVER.mark(), CHANGEOVER.ink(), () -> tooltip(name, change));
        }
    }

    /** A gap is no idle time to speak of where the machine draws nothing in it. */
    private List<Period> poweredGaps(MachineTimeline machine) {
        return project.resources().get(machine.resource()).downtime().idleLoad().signum() > 0
                ? machine.idle()
                : List.of();
    }

    private String drawing(String heading, Period period, Rational load) {
        return heading + "\n" + units.periodAndLength(period) + "\nEnergy " + units.energy(load.times(period.length()))
                + ", power " + units.load(load);
    }

    private String tooltip(String machine, MachineTimeline.FamilyChange change) {
        Activity from = project.activity(change.from());
        Activity to = project.activity(change.to());
        Rational cost = change.rule().cost();
        return "Changeover of " + machine + " from " + from.familyName() + " to " + to.familyName() + "\n"
                + units.periodAndLength(change.period()) + "\nAfter " + from.name() + ", before " + to.name()
                + (cost.signum() == 0 ? "" : "\nCost " + units.money(cost));
    }
}

package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;

/** What the charts say about an activity or a link. */
public final class Tooltips {
    private static final int MOST_NAMES = 8;

    private Tooltips() {}

    public static String heading(Activity activity) {
        return activity.name() + activity.title().map(title -> " – " + title).orElse("");
    }

    static String activity(ScheduleCharts charts, int index) {
        Project project = charts.project();
        Schedule schedule = charts.schedule();
        ActivityTimes times = charts.times();
        QuantityText units = QuantityText.of(project);
        Activity activity = project.activity(index);
        Mode mode = schedule.modeIn(project, index);
        List<String> lines = new ArrayList<>();
        lines.add(heading(activity));
        long paused = times.finish(index) - times.start(index) - mode.duration();
        lines.add(units.period(times.start(index), times.finish(index)) + ", duration "
                + units.duration(mode.duration()) + (paused > 0 ? ", paused for " + units.duration(paused) : ""));
        activity.family().ifPresent(family -> lines.add("Family " + family));
        if (activity.modes().size() > 1) {
            lines.add("Mode " + mode.name() + " (" + (schedule.mode(index) + 1) + " of "
                    + activity.modes().size() + ")");
        }
        if (mode.energy().signum() > 0) {
            lines.add("Energy " + units.energy(mode.energy()) + ", power "
                    + mode.profile()
                            .map(loads -> units.load(loads.min()) + " to " + units.load(loads.max()))
                            .orElseGet(() -> units.load(mode.load())));
        }
        if (mode.cost().signum() != 0) {
            lines.add("Mode cost " + units.money(mode.cost()));
        }
        if (!mode.demands().isEmpty()) {
            lines.add("Uses "
                    + some(mode.demands().stream().map(demand -> {
                        Resource resource = project.resources().get(demand.resource());
                        return resource.name() + (resource.isSingle() ? "" : " " + demand.amount());
                    })));
        }
        if (activity.release() > 0) {
            lines.add("Release " + units.time(activity.release()));
        }
        activity.deadline().ifPresent(deadline -> lines.add("Deadline " + units.time(deadline)));
        activity.fixedStart().ifPresent(start -> lines.add("Fixed at " + units.time(start)));
        times.due(index).ifPresent(due -> lines.add(due(units, due, times.finish(index))));
        charts.rulesBrokenBy(index).forEach(rule -> lines.add("Breaks " + rule));
        return String.join("\n", lines);
    }

    static String pause(ScheduleCharts charts, int activity, Period pause) {
        Project project = charts.project();
        Mode mode = charts.schedule().modeIn(project, activity);
        return project.activity(activity).name() + " pauses\n"
                + QuantityText.of(project).periodAndLength(pause)
                + "\nA break of "
                + some(mode.demands().stream()
                        .map(demand -> project.resources().get(demand.resource()))
                        .filter(resource -> resource.capacity()
                                .filter(capacity -> capacity.at(pause.from()).signum() == 0)
                                .isPresent())
                        .map(Resource::name));
    }

    static String due(QuantityText units, DueDate due, long finish) {
        return "Due " + units.time(due.time())
                + (due.weight().equals(Rational.ONE) ? "" : " with weight " + QuantityText.number(due.weight())) + ", "
                + lateness(units, due.lateness(finish));
    }

    /** Such as "2 h late" or "on time"; empty for an order without a due date. */
    public static Optional<String> punctuality(QuantityText units, OrderOutcome outcome) {
        return outcome.order().due().map(due -> lateness(units, outcome.lateness()));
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
                                .map(date -> "\n" + due(units, date, outcome.finish()))
                                .orElse("")
                        + "\nEnergy " + units.energy(outcome.energy()));
    }

    static String peak(Project project, SiteLoad.ChargedPeak peak) {
        QuantityText units = QuantityText.of(project);
        DemandCharge charge = peak.charge();
        return "Demand charge " + units.money(peak.amount()) + "\n" + units.rate(charge.rate())
                + (charge.floor().signum() == 0 ? "" : " beyond " + units.power(charge.floor()))
                + (charge.window().equals(DemandCharge.ALWAYS) ? "" : ", in its window")
                + "\nPeak " + units.power(peak.power()) + ", "
                + units.period(peak.interval().from(), peak.interval().to());
    }

    static String lateness(QuantityText units, long slots) {
        return slots == 0 ? "on time" : units.duration(slots) + " late";
    }

    /** Such as "start to start, lag 1 h to 2 h"; empty for plain precedence. */
    public static String linkTerms(Project project, Link link) {
        QuantityText units = QuantityText.of(project);
        List<String> terms = new ArrayList<>();
        if (link.fromAnchor() != Anchor.FINISH || link.toAnchor() != Anchor.START) {
            terms.add((link.fromAnchor() + " to " + link.toAnchor()).toLowerCase(Locale.ROOT));
        }
        if (link.minLag() != 0 || link.maxLag().isPresent()) {
            terms.add("lag " + units.duration(link.minLag())
                    + (link.maxLag().isPresent()
                            ? " to " + units.duration(link.maxLag().getAsLong())
                            : ""));
        }
        return String.join(", ", terms);
    }

    /** A list that stays short enough for a tooltip. */
    static String some(Stream<String> names) {
        List<String> first = names.limit(MOST_NAMES + 1L).toList();
        return first.size() > MOST_NAMES
                ? String.join(", ", first.subList(0, MOST_NAMES)) + ", …"
                : String.join(", ", first);
    }
}

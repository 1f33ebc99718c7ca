package org.psplib.energy.formats.result;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.MachineTimeline;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Warmup;

/** What a schedule means for a plant, in the one form that the JSON and the CSV are both written from. */
public final class PlantFacts {
    /** A period in which a machine draws this energy without working. */
    public record Standby(Period period, Rational energy) {}

    /** What a machine does outside its work. */
    public record MachineFacts(
            String name, List<Standby> warmups, List<Standby> idle, List<MachineTimeline.FamilyChange> changeovers) {}

    private final Project project;
    private final Schedule schedule;
    private final SiteLoad load;
    private final Map<Integer, Order> orders = new HashMap<>();

    private PlantFacts(Project project, Schedule schedule) {
        this.project = project;
        this.schedule = schedule;
        load = new SiteLoad(project, schedule);
        project.orders().forEach(order -> order.activities().forEach(activity -> orders.put(activity, order)));
    }

    /** Only projects that state any part of a plant get its fields and columns. */
    public static boolean applyTo(Project project) {
        return !Support.PROJECTS.covers(project);
    }

    public static Optional<PlantFacts> of(Project project, Schedule schedule) {
        return applyTo(project) ? Optional.of(new PlantFacts(project, schedule)) : Optional.empty();
    }

    /** The name of a cause in JSON and CSV, such as {@code demandCharges}. */
    public static String keyOf(Bill.Cause cause) {
        return switch (cause) {
            case MODES, ENERGY, SURCHARGES, FINES, FEES, CHANGEOVERS ->
                cause.name().toLowerCase(Locale.ROOT);
            case FEED_IN -> "feedIn";
            case DEMAND_CHARGES -> "demandCharges";
        };
    }

    public Project project() {
        return project;
    }

    public Schedule schedule() {
        return schedule;
    }

    public SiteLoad load() {
        return load;
    }

    public Optional<Order> orderOf(int activity) {
        return Optional.ofNullable(orders.get(activity));
    }

    /** The breaks that an activity waits out between its start and its finish. */
    public List<Period> pausesOf(int activity) {
        List<Period> work = schedule.workIn(project, activity);
        return IntStream.range(1, work.size())
                .mapToObj(index ->
                        new Period(work.get(index - 1).to(), work.get(index).from()))
                .filter(pause -> pause.length() > 0)
                .toList();
    }

    public List<MachineFacts> machines() {
        return load.machines().stream().map(this::factsOf).toList();
    }

    private MachineFacts factsOf(MachineTimeline timeline) {
        Resource machine = project.resources().get(timeline.resource());
        Rational warmupLoad = machine.downtime().warmup().map(Warmup::load).orElse(Rational.ZERO);
        return new MachineFacts(
                machine.name(),
                draws(timeline.warmups(), warmupLoad),
                draws(timeline.idle(), machine.downtime().idleLoad()),
                timeline.changeovers());
    }

    private static List<Standby> draws(List<Period> periods, Rational load) {
        return periods.stream()
                .map(period -> new Standby(period, load.times(period.length())))
                .toList();
    }
}

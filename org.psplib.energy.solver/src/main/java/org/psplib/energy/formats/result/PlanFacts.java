package org.psplib.energy.formats.result;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.MachineTimeline;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Warmup;

/** What a schedule means, worked out once. The {@link ResultTables}, the JSON and the CSV only arrange it. */
public final class PlanFacts {
    /**
     * One activity as it is planned.
     *
     * @param work one period, unless the activity pauses or takes no time
     */
    public record ActivityFacts(
            int index, Activity activity, Mode mode, Period period, List<Period> work, Optional<Order> order) {
        /** The breaks that it waits out between its start and its finish. */
        public List<Period> pauses() {
            return IntStream.range(1, work.size())
                    .mapToObj(part ->
                            new Period(work.get(part - 1).to(), work.get(part).from()))
                    .filter(pause -> pause.length() > 0)
                    .toList();
        }

        /** Empty where there is no choice, or the machine is all that the mode's name says. */
        String modeNameOn(String machine) {
            return activity.modes().size() == 1 || mode.name().equals(machine) ? "" : mode.name();
        }
    }

    /** A period in which a machine draws this energy without working. */
    public record Standby(Period period, Rational energy) {}

    /** What a machine does outside its work, which takes {@code workSlots}. */
    public record MachineFacts(
            int index,
            Resource resource,
            long workSlots,
            List<Standby> warmups,
            List<Standby> idle,
            List<MachineTimeline.FamilyChange> changeovers) {}

    private final Project project;
    private final SiteLoad load;
    private final List<ActivityFacts> activities;
    private final List<OrderOutcome> orders;
    private final List<MachineFacts> machines;

    public PlanFacts(Project project, Schedule schedule) {
        this.project = project;
        load = new SiteLoad(project, schedule);
        activities = activitiesOf(project, schedule);
        orders = OrderOutcome.all(project, schedule);
        long[] workSlots = new long[project.resources().size()];
        activities.forEach(planned -> resourcesOf(planned.mode())
                .forEach(resource -> workSlots[resource] += planned.mode().duration()));
        machines = load.machines().stream()
                .map(timeline -> machineOf(project, timeline, workSlots[timeline.resource()]))
                .toList();
    }

    /** Only projects that state any part of a plant get its fields in JSON and its columns in CSV. */
    public static boolean isPlant(Project project) {
        return !Support.PROJECTS.covers(project);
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

    public SiteLoad load() {
        return load;
    }

    /** In the project's order. */
    public List<ActivityFacts> activities() {
        return activities;
    }

    public List<OrderOutcome> orders() {
        return orders;
    }

    /** Those with idle power, a warm-up or changeovers. */
    public List<MachineFacts> machines() {
        return machines;
    }

    static IntStream resourcesOf(Mode mode) {
        return mode.demands().stream().filter(demand -> demand.amount() > 0).mapToInt(Demand::resource);
    }

    private static List<ActivityFacts> activitiesOf(Project project, Schedule schedule) {
        Map<Integer, Order> orderOf = new HashMap<>();
        project.orders().forEach(order -> order.activities().forEach(activity -> orderOf.put(activity, order)));
        return IntStream.range(0, project.size())
                .mapToObj(index -> new ActivityFacts(
                        index,
                        project.activity(index),
                        schedule.modeIn(project, index),
                        new Period(schedule.start(index), schedule.finishIn(project, index)),
                        schedule.workIn(project, index),
                        Optional.ofNullable(orderOf.get(index))))
                .toList();
    }

    private static MachineFacts machineOf(Project project, MachineTimeline timeline, long workSlots) {
        Resource machine = project.resources().get(timeline.resource());
        Rational warmupLoad = machine.downtime().warmup().map(Warmup::load).orElse(Rational.ZERO);
        return new MachineFacts(
                timeline.resource(),
                machine,
                workSlots,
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

package org.psplib.energy.method.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.method.local.MachineSequence;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;

/** What machines, breaks, due dates and the site add to an {@link Instance}, shared read-only by all threads. Modes have their project-wide numbers. */
public final class WorkTables {
    public static final Support SUPPORT = Support.PLANTS;

    /** Up to these sizes, an array of slots for each pool beats a step function. */
    private static final long MOST_CELLS = 4_000_000;

    private static final int LONGEST_MEAN_DURATION = 100;

    /** A due date that holds for the last finish of some activities. */
    @SuppressWarnings("ArrayRecordComponent") // It is read in the innermost loop, and never compared.
    public record Delivery(int[] activities, long time, double weight) {}

    public final Instance instance;
    public final WorkMode[] modes;

    /** By activity, the modes that fit the capacities and leave its partners a machine to share. */
    public final int[][] usableModes;

    /** By activity, those that must run on the same machine. */
    public final int[][] partners;

    /** By activity, the due dates that its finish may decide. */
    public final Delivery[][] deliveries;

    /** By activity; those without a stated family each have their own. */
    public final int[] family;

    /** No activity finishes later. */
    public final long slots;

    /** By mode: the links and dates allow no earlier start, or its machines cannot be warm before. */
    public final long[] earliestStart;

    /** By activity, from the links and dates. */
    public final long[] latestStart;

    public final long[] latestFinish;
    public final SiteTable site;

    public final Jobs jobs;
    public final Set<Feature> features;

    /** Of the renewable resources that are not single. */
    public final List<Capacity> poolCapacities = new ArrayList<>();

    /** By resource, of any kind. */
    public final MachineTable[] machines;

    private final Project project;

    public WorkTables(Instance instance, TemporalNetwork times, BillTable bill) {
        this.instance = instance;
        project = instance.project;
        SUPPORT.require(project, WorkTables.class);
        features = project.features();
        slots = Horizons.sufficient(project);
        site = new SiteTable(project, bill, slots);
        Map<String, Integer> families = new HashMap<>();
        family = project.activities().stream()
                .mapToInt(activity -> families.computeIfAbsent(activity.familyName(), name -> families.size()))
                .toArray();
        machines = project.resources().stream()
                .map(resource -> new MachineTable(resource, families, site::inUnits))
                .toArray(MachineTable[]::new);
        modes = readModes();
        earliestStart = new long[modes.length];
        for (int activity = 0; activity < instance.size; activity++) {
            for (int mode = instance.firstMode[activity]; mode < instance.firstMode[activity + 1]; mode++) {
                earliestStart[mode] = times.earliestStart(activity);
                for (int machine : modes[mode].machines) {
                    earliestStart[mode] = Math.max(earliestStart[mode], machines[machine].warmupSlots);
                }
            }
        }
        TemporalNetwork.Latest latest = times.latest(slots);
        latestStart = IntStream.range(0, instance.size).mapToLong(latest::start).toArray();
        latestFinish =
                IntStream.range(0, instance.size).mapToLong(latest::finish).toArray();
        partners = readPartners();
        usableModes = IntStream.range(0, instance.size).mapToObj(this::usable).toArray(int[][]::new);
        deliveries = readDeliveries();
        jobs = new Jobs(instance, modes, usableModes);
    }

    /** True where a limit is tested in floating point, so that the checker may reject a schedule for rounding. */
    public boolean roundsLimits() {
        return project.costCap().isPresent() || project.energyBudget().isPresent();
    }

    public boolean poolsFitSlots() {
        return poolCapacities.isEmpty()
                || (slots <= MOST_CELLS / poolCapacities.size() && meanDuration() <= LONGEST_MEAN_DURATION);
    }

    public double meanDuration() {
        return Arrays.stream(instance.duration).average().orElse(0);
    }

    public boolean isDated() {
        return features.contains(Feature.DUE_DATES) || features.contains(Feature.DEADLINES);
    }

    /** The activities by the earliest due date or deadline that they lead to, each after its predecessors. */
    public int[] byDate() {
        int[] order = instance.network.topologicalOrder;
        long[] dates = new long[order.length];
        for (int position = order.length - 1; position >= 0; position--) {
            int activity = order[position];
            dates[activity] = Math.min(
                    dueDate(activity), project.activity(activity).deadline().orElse(WorkMode.FOREVER));
            for (int next : instance.network.successors[activity]) {
                dates[activity] = Math.min(dates[activity], dates[next]);
            }
        }
        return Arrays.stream(order)
                .boxed()
                .sorted(Comparator.comparingLong(activity -> dates[activity]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The earliest due date that the activity's finish may decide; far away where there is none. */
    public long dueDate(int activity) {
        long date = WorkMode.FOREVER;
        for (Delivery delivery : deliveries[activity]) {
            date = Math.min(date, delivery.time());
        }
        return date;
    }

    /** The activity's mode on the machine of another mode: {@code own} if that is, or if none is. */
    public int modeLike(int activity, int own, int model) {
        if (!modes[own].leadsWithMachineOf(modes[model])) {
            for (int mode : usableModes[activity]) {
                if (modes[mode].leadsWithMachineOf(modes[model])) {
                    return mode;
                }
            }
        }
        return own;
    }

    /** The least time between two activities that follow each other on a machine; 0 where either is missing. */
    public long changeoverSlots(int machine, int earlier, int later) {
        return earlier == MachineSequence.NO_ACTIVITY || later == MachineSequence.NO_ACTIVITY
                ? 0
                : machines[machine].changeoverSlots(family[earlier], family[later]);
    }

    private WorkMode[] readModes() {
        List<Series> capacities = project.resources().stream()
                .map(resource -> resource.capacity().orElse(Series.constant(1)))
                .toList();
        boolean[] hasBreaks = new boolean[capacities.size()];
        for (int resource = 0; resource < hasBreaks.length; resource++) {
            hasBreaks[resource] = capacities.get(resource).min().signum() == 0;
        }
        int[] poolOf = new int[capacities.size()];
        for (int resource = 0; resource < poolOf.length; resource++) {
            poolOf[resource] = poolCapacities.size();
            if (!machines[resource].isSingle
                    && project.resources().get(resource).capacity().isPresent()) {
                poolCapacities.add(new Capacity(capacities.get(resource), Rational::longValueExact));
            }
        }
        Map<List<Integer>, WorkCalendar> calendars = new HashMap<>();
        List<WorkMode> all = new ArrayList<>();
        for (Activity activity : project.activities()) {
            for (Mode mode : activity.modes()) {
                WorkCalendar calendar = calendars.computeIfAbsent(
                        mode.demands().stream()
                                .map(Demand::resource)
                                .filter(resource -> hasBreaks[resource] && mode.duration() > 0)
                                .toList(),
                        resources -> new WorkCalendar(
                                resources.stream().map(capacities::get).toList()));
                all.add(new WorkMode(project, activity, mode, machines, poolOf, calendar, site));
            }
        }
        return all.toArray(WorkMode[]::new);
    }

    private int[][] readPartners() {
        List<List<Integer>> lists = listForEachActivity();
        for (int activity = 0; activity < instance.size; activity++) {
            int other = project.activity(activity).sameMachineAs().orElse(activity);
            if (other != activity) {
                lists.get(activity).add(other);
                lists.get(other).add(activity);
            }
        }
        return lists.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Where no mode is left there is no schedule; all stay, so that the search need not expect an empty list. */
    private int[] usable(int activity) {
        int[] usable = Arrays.stream(instance.usableModes[activity])
                .filter(mode -> Arrays.stream(partners[activity])
                        .allMatch(partner -> Arrays.stream(instance.usableModes[partner])
                                .anyMatch(other -> modes[mode].sharesMachineWith(modes[other]))))
                .toArray();
        return usable.length > 0 ? usable : instance.usableModes[activity];
    }

    private Delivery[][] readDeliveries() {
        List<List<Delivery>> lists = listForEachActivity();
        for (int activity = 0; activity < instance.size; activity++) {
            int[] alone = {activity};
            project.activity(activity).due().ifPresent(due -> addDelivery(lists, alone, due));
        }
        for (Order order : project.orders()) {
            order.due().ifPresent(due -> addDelivery(lists, lastSteps(order), due));
        }
        return lists.stream().map(list -> list.toArray(Delivery[]::new)).toArray(Delivery[][]::new);
    }

    private static void addDelivery(List<List<Delivery>> lists, int[] activities, DueDate due) {
        Delivery delivery = new Delivery(activities, due.time(), due.weight().doubleValue());
        for (int activity : activities) {
            lists.get(activity).add(delivery);
        }
    }

    /** A step that another one of its order waits for never finishes last. */
    private int[] lastSteps(Order order) {
        Set<Integer> steps = new HashSet<>(order.activities());
        return order.activities().stream()
                .distinct()
                .mapToInt(Integer::intValue)
                .filter(step -> !instance.network.isAcyclic()
                        || Arrays.stream(instance.network.outOf[step])
                                .noneMatch(arc -> arc.fromFinish() && arc.lag() >= 0 && steps.contains(arc.head())))
                .toArray();
    }

    private <T> List<List<T>> listForEachActivity() {
        return Stream.<List<T>>generate(ArrayList::new).limit(instance.size).toList();
    }
}

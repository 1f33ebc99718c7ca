package org.psplib.energy.method.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;

/**
 * A project as primitive arrays, shared read-only by all threads. Modes are numbered through the whole project: those
 * of activity {@code a} are {@code firstMode[a]} to {@code firstMode[a + 1] - 1}.
 */
public final class Instance {
    /** What the arrays describe in full. Of any other project they hold the modes, links, resources and budgets. */
    public static final Support SUPPORT =
            Support.PROJECTS.and(Feature.FAMILIES, Feature.ORDERS, Feature.DUE_DATES, Feature.NAMED_MACHINE);

    public static final Support PLAIN =
            SUPPORT.except(Feature.CALENDARS, Feature.LAGS, Feature.RELEASES, Feature.DEADLINES, Feature.FIXED_STARTS);

    public final Project project;

    /** True where {@link #SUPPORT} covers the project. */
    public final boolean isComplete;

    public final int size;
    public final int[] firstMode;
    public final long[] duration;
    public final double[] energy;
    public final double[] cost;

    /** Each mode's draw per slot, in units of {@link #loadScale}; zeros where neither a limit nor the objective asks. */
    public final long[] load;

    public final RelaxedScale loadScale;

    /** The renewable resources, then the most allowed load if there is one. */
    public final List<Capacity> capacities = new ArrayList<>();

    /** For each mode, by index into {@link #capacities}. A mode that takes no time has none. */
    public final Uses[] demands;

    public final Budgets budgets;

    /** For each activity, the modes that it may take and that fit the capacities. */
    public final int[][] usableModes;

    public final LagGraph network;

    public Instance(Project project) {
        this.project = project;
        isComplete = SUPPORT.covers(project);
        size = project.size();
        firstMode = new int[size + 1];
        for (int activity = 0; activity < size; activity++) {
            firstMode[activity + 1] =
                    firstMode[activity] + project.activity(activity).modes().size();
        }
        List<Mode> modes = project.activities().stream()
                .flatMap(activity -> activity.modes().stream())
                .toList();
        duration = modes.stream().mapToLong(Mode::duration).toArray();
        energy = modes.stream().mapToDouble(mode -> mode.energy().doubleValue()).toArray();
        cost = modes.stream().mapToDouble(mode -> mode.cost().doubleValue()).toArray();
        boolean loadMatters = isComplete
                && (project.loadShape().isPresent()
                        || project.tariff().isPresent()
                        || project.objective().weighs(Measure.PEAK));
        List<Rational> loads = modes.stream()
                .map(mode -> loadMatters ? mode.load() : Rational.ZERO)
                .toList();
        Stream<Rational> bounds = project.loadShape().stream()
                .flatMap(shape -> shape.series().stream())
                .flatMap(series -> series.steps().stream())
                .map(Series.Step::value);
        loadScale = RelaxedScale.of(
                Stream.concat(loads.stream(), bounds),
                loads.stream().reduce(Rational.ZERO, Rational::max).times(size));
        load = loads.stream().mapToLong(loadScale::down).toArray();
        demands = readRenewables(modes);
        budgets = new Budgets(project, modes);
        usableModes = new int[size][];
        Arrays.setAll(
                usableModes,
                activity -> IntStream.range(firstMode[activity], firstMode[activity + 1])
                        .filter(mode ->
                                project.activity(activity).allows(mode - firstMode[activity]) && fitsCapacities(mode))
                        .toArray());
        network = new LagGraph(project);
    }

    /** True where plain precedence, constant capacities and budgets are all that binds, a horizon aside. */
    public boolean isPlain() {
        return network.isAcyclic() && capacities.stream().allMatch(Capacity::isConstant) && PLAIN.covers(project);
    }

    /** An activity's mode, by its project-wide number. */
    public Mode mode(int activity, int number) {
        return project.activity(activity).modes().get(number - firstMode[activity]);
    }

    /** From project-wide mode numbers and starts in forward time. */
    public Schedule toSchedule(int[] modes, long[] starts) {
        return Schedule.of(
                IntStream.range(0, size)
                        .map(activity -> modes[activity] - firstMode[activity])
                        .toArray(),
                starts);
    }

    private Uses[] readRenewables(List<Mode> modes) {
        int[] index = new int[project.resources().size()];
        for (int resource = 0; resource < index.length; resource++) {
            Optional<Series> capacity = project.resources().get(resource).capacity();
            index[resource] = capacity.isPresent() ? capacities.size() : -1;
            capacity.ifPresent(series -> capacities.add(new Capacity(series, Rational::longValueExact)));
        }
        Optional<Series> mostLoad =
                project.loadShape().flatMap(shape -> shape.allowed().max()).filter(any -> isComplete);
        mostLoad.ifPresent(series -> capacities.add(new Capacity(series, loadScale::up)));
        Uses[] all = new Uses[modes.size()];
        for (int mode = 0; mode < all.length; mode++) {
            Map<Integer, Long> amounts = new TreeMap<>();
            for (Demand demand : modes.get(mode).demands()) {
                if (index[demand.resource()] >= 0 && duration[mode] > 0) {
                    amounts.put(index[demand.resource()], demand.amount());
                }
            }
            if (mostLoad.isPresent() && load[mode] > 0) {
                amounts.put(capacities.size() - 1, load[mode]);
            }
            all[mode] = new Uses(amounts);
        }
        return all;
    }

    private boolean fitsCapacities(int mode) {
        Uses uses = demands[mode];
        return IntStream.range(0, uses.ids.length).allMatch(k -> uses.amounts[k] <= capacities.get(uses.ids[k]).max);
    }
}

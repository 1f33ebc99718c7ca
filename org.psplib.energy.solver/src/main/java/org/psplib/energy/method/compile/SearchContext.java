package org.psplib.energy.method.compile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.analysis.ModeDominance;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;

/** What all threads of a search know about the project before they begin. */
public final class SearchContext {
    /** With this power, a resource that has an eighth more work for its capacity counts twice as much. */
    private static final double SCARCITY_POWER = 6;

    public final Instance instance;
    public final Loss loss;
    public final BillTable bill;
    public final SimpleBounds bounds;

    /** Absent only where lists can do all the work, and a schedule that is changed in place would add nothing. */
    public final Optional<WorkTables> tables;

    public final TemporalNetwork times;

    /** True where activity lists can be decoded in both directions and nothing else matters. */
    public final boolean isPlain;

    /** For each activity, the modes worth trying, cheapest first. */
    public final int[][] modes;

    /** The activities that have more than one. */
    public final int[] flexible;

    /** By activity: all its modes demand the same, so that a longer one never starts earlier. */
    public final boolean[] sameDemands;

    public final boolean tradesResources;

    /** A mode's use of the budgets, as the sum of its shares of them. */
    public final double[] budgetShare;

    /** A mode's use of the renewable resources in each of its slots, as the mean of its shares; in a plain project the scarce ones weigh most. */
    public final double[] resourceShare;

    /** The same as a multiple of the mean over all modes. */
    public final double[] relativeDemand;

    /** The times of the critical path method. Latest ones are for the earliest end. */
    public final long[] earliestStart;

    public final long[] earliestFinish;
    public final long[] latestStart;
    public final long[] latestFinish;
    public final long criticalPath;

    public SearchContext(Project project) {
        instance = new Instance(project);
        loss = new Loss(instance);
        times = TemporalNetwork.of(project);
        bill = BillTable.of(project);
        bounds = new SimpleBounds(instance, times, bill);
        isPlain = instance.isPlain() && loss.isRegular();
        boolean listsSuffice = isPlain
                ? project.resources().stream().noneMatch(Resource::isSingle)
                : instance.isComplete && !SiteTable.fits(project, Horizons.sufficient(project));
        tables = listsSuffice || bounds.provesInfeasible()
                ? Optional.empty()
                : Optional.of(new WorkTables(instance, times, bill));
        criticalPath = times.earliestEnd();
        TemporalNetwork.Latest latest = times.latest(criticalPath);
        earliestStart = IntStream.range(0, instance.size)
                .mapToLong(times::earliestStart)
                .toArray();
        earliestFinish = IntStream.range(0, instance.size)
                .mapToLong(times::earliestFinish)
                .toArray();
        latestStart = IntStream.range(0, instance.size).mapToLong(latest::start).toArray();
        latestFinish =
                IntStream.range(0, instance.size).mapToLong(latest::finish).toArray();
        budgetShare = Arrays.stream(instance.budgets.uses)
                .mapToDouble(uses -> shares(uses, budget -> instance.budgets.limits[budget]))
                .toArray();
        resourceShare = resourceShares();
        double meanShare = Arrays.stream(resourceShare).average().orElse(0);
        relativeDemand = Arrays.stream(resourceShare)
                .map(share -> meanShare > 0 ? share / meanShare : 1)
                .toArray();
        ModeDominance dominance = new ModeDominance(isPlain ? withoutPrices(project) : project);
        modes = IntStream.range(0, instance.size)
                .mapToObj(activity -> worthTrying(activity, dominance))
                .toArray(int[][]::new);
        sameDemands = new boolean[instance.size];
        for (int activity = 0; activity < instance.size; activity++) {
            int[] choice = modes[activity];
            sameDemands[activity] = Arrays.stream(choice)
                    .allMatch(mode -> instance.demands[mode].isAtMost(instance.demands[choice[0]])
                            && instance.demands[choice[0]].isAtMost(instance.demands[mode]));
        }
        tradesResources = IntStream.range(0, instance.size).anyMatch(activity -> !sameDemands[activity]);
        flexible = IntStream.range(0, instance.size)
                .filter(activity -> modes[activity].length > 1)
                .toArray();
    }

    /** Where lists suffice, the objective ignores the tariff, and of the load shape only the most allowed load binds. */
    private static Project withoutPrices(Project project) {
        if (project.tariff().isEmpty() && project.loadShape().isEmpty()) {
            return project;
        }
        return project.toBuilder()
                .tariff(Optional.empty())
                .loadShape(project.loadShape()
                        .filter(shape -> shape.allowed().max().isPresent())
                        .map(shape ->
                                new LoadShape(shape.name(), shape.allowed(), LoadShape.Band.OPEN, shape.meteredMax())))
                .build();
    }

    private int[] worthTrying(int activity, ModeDominance dominance) {
        int[] usable = tables.map(work -> work.usableModes).orElse(instance.usableModes)[activity];
        BiPredicate<Integer, Integer> isAsGood = (mode, other) -> loss.price[mode] <= loss.price[other]
                && instance.duration[mode] <= instance.duration[other]
                && dominance.fitsInPlaceOf(
                        activity, withBindingDemands(activity, mode), withBindingDemands(activity, other));
        return Arrays.stream(usable)
                .filter(mode -> !isPlain
                        || Arrays.stream(usable)
                                .noneMatch(other -> other != mode
                                        && isAsGood.test(other, mode)
                                        && (other < mode || !isAsGood.test(mode, other))))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(mode -> loss.price[mode])
                        .thenComparingDouble(mode -> budgetShare[mode])
                        .thenComparingLong(mode -> instance.duration[mode]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A demand that can never be refused is no reason to keep a mode. */
    private Mode withBindingDemands(int activity, int number) {
        Mode mode = instance.mode(activity, number);
        List<Demand> binding = mode.demands().stream()
                .filter(demand -> instance.budgets.binds(demand.resource())
                        || (mode.duration() > 0
                                && instance.project
                                        .resources()
                                        .get(demand.resource())
                                        .capacity()
                                        .isPresent()))
                .toList();
        return binding.size() == mode.demands().size() ? mode : mode.withDemands(binding, OptionalInt.empty());
    }

    /** By resource, in proportion to a power of the slots that it needs for its work; they add up to 1. */
    private double[] scarcities() {
        double[] slots = new double[instance.capacities.size()];
        for (int[] usable : instance.usableModes) {
            for (int mode : usable) {
                Uses uses = instance.demands[mode];
                for (int k = 0; k < uses.ids.length; k++) {
                    slots[uses.ids[k]] += (double) uses.amounts[k]
                            * (double) instance.duration[mode]
                            / (double) instance.capacities.get(uses.ids[k]).max
                            / usable.length;
                }
            }
        }
        double sum = Double.MIN_NORMAL;
        for (int resource = 0; resource < slots.length; resource++) {
            slots[resource] = Math.pow(slots[resource], SCARCITY_POWER);
            sum += slots[resource];
        }
        for (int resource = 0; resource < slots.length; resource++) {
            slots[resource] /= sum;
        }
        return slots;
    }

    private double[] resourceShares() {
        double[] scarcity = scarcities();
        double[] shares = new double[instance.demands.length];
        for (int mode = 0; mode < shares.length; mode++) {
            Uses uses = instance.demands[mode];
            for (int k = 0; k < uses.ids.length; k++) {
                double share =
                        (double) uses.amounts[k] / (double) Math.max(1, instance.capacities.get(uses.ids[k]).max);
                shares[mode] += isPlain ? share * scarcity[uses.ids[k]] : share;
            }
            shares[mode] /= isPlain ? 1 : Math.max(1, scarcity.length);
        }
        return shares;
    }

    private static double shares(Uses uses, ToLongFunction<Integer> limit) {
        return IntStream.range(0, uses.ids.length)
                .mapToDouble(k -> (double) uses.amounts[k] / (double) Math.max(1, limit.applyAsLong(uses.ids[k])))
                .sum();
    }
}

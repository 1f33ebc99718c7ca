package org.psplib.energy.method.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.ResourcePools;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;

/**
 * A project whose capacities and charges on the load are replaced by prices. Orders, machines and the project's end then
 * each choose alone, and the sum of their least costs is a bound for any prices (Hoitomt, Luh and Pattipati 1993).
 */
final class PricedPlant {
    /** Several times what one addition can lose, as a share of the sizes of all terms. */
    private static final double ROUNDING_PER_TERM = 1e-15;

    private static final int SPARE_TERMS = 1000;

    final Multipliers multipliers = new Multipliers();

    private final Project project;
    private final int slots;
    private final long earliestEnd;
    private final double overhead;
    private final double perMakespan;
    private final double mostDraw;
    private final double mostDemand;
    private final double changeovers;
    private final LoadPrices load;
    private final List<PoolSupply> supplies = new ArrayList<>();
    private final WorkPrices work;
    private final OrderPaths orders;

    PricedPlant(ModeWindows windows, ResourcePools pools, List<List<Mode>> modes, long leastMakespan) {
        project = windows.project();
        slots = (int) windows.window().endTo();
        earliestEnd = Math.max(leastMakespan, windows.earliestEnd());
        overhead = project.site().overhead().doubleValue();
        perMakespan = ObjectiveTerms.perSlot(project, Measure.MAKESPAN).doubleValue();
        List<Mode> all = modes.stream().flatMap(List::stream).toList();
        double typicalDraw = Math.sqrt(all.stream()
                .mapToDouble(mode -> Math.pow(mode.load().doubleValue(), 2))
                .average()
                .orElse(0));
        load = new LoadPrices(project, slots, typicalDraw > 0 ? typicalDraw : 1, multipliers);
        Rational leastChangeovers = Rational.ZERO;
        for (int pool = 0; pool < pools.count(); pool++) {
            OptionalInt own = OptionalInt.of(pool);
            ToLongFunction<Mode> use = mode -> mode.duration() == 0
                    ? 0
                    : mode.demands().stream()
                            .filter(demand -> pools.poolOf(demand.resource()).equals(own))
                            .mapToLong(Demand::amount)
                            .sum();
            List<PoolSupply.User> users = users(windows, modes, use);
            Set<String> sure = users.stream()
                    .filter(user -> user.leastWork() > 0)
                    .map(user -> project.activity(user.activity()).familyName())
                    .collect(Collectors.toSet());
            double typicalDemand = all.stream()
                    .mapToLong(use)
                    .filter(amount -> amount > 0)
                    .average()
                    .orElse(1);
            supplies.add(new PoolSupply(pools, pool, users, slots, typicalDemand, load, multipliers));
            leastChangeovers = leastChangeovers.plus(leastChangeovers(pools.members(pool), sure));
        }
        changeovers =
                leastChangeovers.times(project.objective().weight(Measure.COST)).doubleValue();
        multipliers.allocate();
        work = new WorkPrices(pools, supplies, load, multipliers, slots);
        orders = new OrderPaths(windows, modes, work, slots);
        mostDraw = overhead
                + supplies.stream().mapToDouble(PoolSupply::mostDraw).sum()
                + all.stream()
                        .mapToDouble(mode -> mode.loads().max().doubleValue())
                        .sum();
        mostDemand = all.stream()
                .flatMap(mode -> mode.demands().stream())
                .mapToDouble(demand -> (double) demand.amount())
                .sum();
    }

    /** The bound at the present prices, but for rounding. It leaves each rule's excess in the multipliers. */
    double answer() {
        double value = changeovers + load.begin();
        for (PoolSupply supply : supplies) {
            value += supply.supply();
        }
        work.begin();
        value += orders.place() + chooseEnd();
        load.end();
        return value;
    }

    /** No more than this lies between the latest answer and its exact value. */
    double roundingError() {
        double magnitude = changeovers
                + perMakespan * slots
                + orders.magnitude()
                + load.magnitude(mostDraw)
                + supplies.stream()
                        .mapToDouble(supply -> supply.magnitude(mostDemand))
                        .sum();
        return ROUNDING_PER_TERM
                * ((double) multipliers.prices.length + slots + project.size() + SPARE_TERMS)
                * magnitude;
    }

    private double chooseEnd() {
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        double cost = 0;
        for (int end = 0; end <= slots; end++) {
            if (end >= earliestEnd && cost < least) {
                least = cost;
                best = end;
            }
            cost += end < slots ? perMakespan + load.of(end, overhead) : 0;
        }
        for (int slot = 0; slot < best; slot++) {
            load.draw(slot, overhead);
        }
        return least;
    }

    private static List<PoolSupply.User> users(ModeWindows windows, List<List<Mode>> modes, ToLongFunction<Mode> use) {
        List<PoolSupply.User> users = new ArrayList<>();
        for (int activity = 0; activity < modes.size(); activity++) {
            long[] work = modes.get(activity).stream()
                    .mapToLong(mode -> use.applyAsLong(mode) > 0 ? mode.duration() : 0)
                    .sorted()
                    .toArray();
            if (work[work.length - 1] > 0) {
                users.add(new PoolSupply.User(
                        activity,
                        windows.earliestStart(activity),
                        windows.latestFinish(activity),
                        work[0],
                        work[work.length - 1]));
            }
        }
        return users;
    }

    /** Each family that must run on some machines is changed over to, unless it is the first on one of them. */
    private Rational leastChangeovers(List<Resource> machines, Set<String> families) {

        return families.stream()
                .map(family -> machines.stream()
                        .map(machine -> cheapestChangeover(machine.downtime(), family))
                        .reduce(Rational::min)
                        .orElseThrow())
                .sorted()
                .limit(Math.max(0, families.size() - machines.size()))
                .reduce(Rational.ZERO, Rational::plus);
    }

    private Rational cheapestChangeover(Downtime downtime, String to) {
        return downtime.changeovers().stream().allMatch(rule -> rule.cost().signum() == 0)
                ? Rational.ZERO
                : project.activities().stream()
                        .map(Activity::familyName)
                        .distinct()
                        .filter(from -> !from.equals(to))
                        .map(from -> downtime.changeover(from, to)
                                .map(Changeover::cost)
                                .orElse(Rational.ZERO))
                        .reduce(Rational::min)
                        .orElse(Rational.ZERO);
    }
}

package org.psplib.energy.method.search;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.method.decode.Instance;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Tariff;

/** Bounds that need no search, in exact arithmetic: the critical path, each resource's work, and the least prices. */
final class SimpleBounds {
    private final Instance instance;
    private final Project project;

    /** No schedule finishes earlier. */
    final long makespan;

    private final long span;

    SimpleBounds(Instance instance, TemporalNetwork times) {
        this.instance = instance;
        project = instance.project;
        long longest = Arrays.stream(instance.usableModes)
                .mapToLong(modes -> Arrays.stream(modes)
                        .mapToLong(mode -> instance.duration[mode])
                        .min()
                        .orElse(0))
                .max()
                .orElse(0);
        span = Math.max(Math.max(longest, work()), instance.isPlain() ? times.earliestEnd() : 0);
        makespan = Math.max(span, times.earliestEnd());
    }

    /** True where an activity has no mode that fits, a budget is below the least use, or the work passes the horizon. */
    boolean provesInfeasible() {
        if (Arrays.stream(instance.usableModes).anyMatch(modes -> modes.length == 0)) {
            return true;
        }
        long[] least = new long[instance.budgets.limits.length];
        for (int[] modes : instance.usableModes) {
            for (int budget : instance.budgets.uses[modes[0]].ids) {
                least[budget] += Arrays.stream(modes)
                        .mapToLong(mode -> instance.budgets.uses[mode].of(budget))
                        .min()
                        .orElseThrow();
            }
        }
        return makespan > project.horizon().orElse(Long.MAX_VALUE)
                || IntStream.range(0, least.length).anyMatch(budget -> least[budget] > instance.budgets.limits[budget]);
    }

    Optional<Rational> objective() {
        Objective objective = project.objective();
        if (objective.isMaximized()) {
            return EfficiencyBounds.of(project).efficiency(makespan, sumOfLeast(Mode::energy));
        }
        Optional<Tariff> tariff = project.tariff().filter(any -> objective.weighs(Measure.COST));
        if (tariff.stream()
                .flatMap(one -> one.series().stream().skip(1))
                .anyMatch(penalty -> penalty.min().signum() < 0)) {
            return Optional.empty();
        }
        Rational perEnergy = objective.weight(Measure.ENERGY);
        Rational perCost = objective.weight(Measure.COST);
        Rational lowestPrice = tariff.map(one -> one.price().min()).orElse(Rational.ZERO);
        Rational prices = sumOfLeast(mode -> mode.energy()
                .times(perEnergy)
                .plus(mode.cost()
                        .plus(
                                mode.duration() == 0
                                        ? Rational.ZERO
                                        : mode.energy().times(lowestPrice))
                        .times(perCost)));
        Rational time = objective
                .weight(Measure.MAKESPAN)
                .times(makespan)
                .plus(objective.weight(Measure.SPAN).times(span));
        Rational peak =
                objective.weighs(Measure.PEAK) ? least(Mode::load).reduce(Rational.ZERO, Rational::max) : Rational.ZERO;
        return Optional.of(prices.plus(time.times(project.hoursPerSlot()))
                .plus(peak.times(objective.weight(Measure.PEAK)).dividedBy(project.hoursPerSlot())));
    }

    private Rational sumOfLeast(Function<Mode, Rational> value) {
        return least(value).reduce(Rational.ZERO, Rational::plus);
    }

    private Stream<Rational> least(Function<Mode, Rational> value) {
        return IntStream.range(0, instance.size)
                .mapToObj(activity -> Arrays.stream(instance.usableModes[activity])
                        .mapToObj(mode -> value.apply(
                                project.activity(activity).modes().get(mode - instance.firstMode[activity])))
                        .min(Rational::compareTo)
                        .orElseThrow());
    }

    /** The slots that the busiest resource needs at its full capacity. */
    private long work() {
        BigInteger[] work = new BigInteger[instance.capacities.size()];
        Arrays.fill(work, BigInteger.ZERO);
        for (int[] modes : instance.usableModes) {
            for (int resource : modes.length == 0 ? new int[0] : instance.demands[modes[0]].ids) {
                work[resource] = work[resource].add(Arrays.stream(modes)
                        .mapToObj(mode -> BigInteger.valueOf(instance.demands[mode].of(resource))
                                .multiply(BigInteger.valueOf(instance.duration[mode])))
                        .min(BigInteger::compareTo)
                        .orElseThrow());
            }
        }
        return IntStream.range(0, work.length)
                .filter(resource -> work[resource].signum() > 0)
                .mapToLong(resource -> new Rational(
                                work[resource], BigInteger.valueOf(instance.capacities.get(resource).max))
                        .ceiling()
                        .longValue())
                .max()
                .orElse(0);
    }
}

package org.psplib.energy.method.compile;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Warmup;

/** Bounds that need no search, in exact arithmetic: the critical path, each resource's work, and the least prices. */
public final class SimpleBounds {
    public static final Support SUPPORT = Support.PLANTS;

    /** Where the meter reads at least the mean load of any one mode. */
    private static final Support PEAK_OF_ONE_MODE =
            SUPPORT.except(Feature.BASE_LOAD, Feature.GENERATION, Feature.METERING);

    private final Instance instance;
    private final Project project;
    private final TemporalNetwork times;
    private final BillTable bill;

    /** No schedule finishes earlier. */
    public final long makespan;

    private final long span;

    public SimpleBounds(Instance instance, TemporalNetwork times, BillTable bill) {
        this.times = times;
        this.bill = bill;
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
    public boolean provesInfeasible() {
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

    public Optional<Rational> objective() {
        Objective objective = project.objective();
        if (objective.isMaximized()) {
            return EfficiencyBounds.of(project).efficiency(makespan, sumOfLeast(Mode::energy));
        }
        Rational time = objective
                .weight(Measure.MAKESPAN)
                .times(makespan)
                .plus(objective.weight(Measure.SPAN).times(span))
                .plus(objective.weight(Measure.TARDINESS).times(tardiness()));
        Rational peak = objective.weighs(Measure.PEAK) && PEAK_OF_ONE_MODE.covers(project)
                ? least(Mode::load).reduce(Rational.ZERO, Rational::max)
                : Rational.ZERO;
        return Optional.of(energyAndCost()
                .plus(time.times(project.hoursPerSlot()))
                .plus(peak.times(objective.weight(Measure.PEAK)).dividedBy(project.hoursPerSlot())));
    }

    private Rational tardiness() {
        Stream<Rational> ofActivities = IntStream.range(0, instance.size)
                .boxed()
                .flatMap(activity -> project.activity(activity).due().stream()
                        .map(due -> due.tardiness(times.earliestFinish(activity))));
        Stream<Rational> ofOrders = project.orders().stream()
                .flatMap(order -> order.due().stream()
                        .map(due -> due.tardiness(order.activities().stream()
                                .mapToLong(times::earliestFinish)
                                .max()
                                .orElseThrow())));
        return Stream.concat(ofActivities, ofOrders).reduce(Rational.ZERO, Rational::plus);
    }

    /**
     * All that is drawn pays the lowest price, and each slot adds the least by which its bill can differ from that.
     * Changeovers and demand charges are never negative, so they are left out.
     */
    public Rational energyAndCost() {
        Rational perEnergy = project.objective().weight(Measure.ENERGY);
        Rational perCost = project.objective().weight(Measure.COST);
        Rational price = perCost.signum() > 0 ? bill.lowestPrice() : Rational.ZERO;
        Rational perDraw = perEnergy.plus(price.times(perCost));
        Rational ofModes = sumOfLeast(mode -> mode.energy()
                .times(mode.duration() == 0 ? perEnergy : perDraw)
                .plus(mode.cost().times(perCost)));
        Rational besideWork = perDraw.signum() >= 0
                ? project.site().overhead().times(makespan)
                : mostDrawBesideWork().times(project.horizon().orElseThrow());
        Rational ofSlots = perCost.signum() > 0 ? leastBillBeyond(price) : Rational.ZERO;
        return ofModes.plus(besideWork.times(perDraw)).plus(ofSlots.times(perCost));
    }

    private Rational leastBillBeyond(Rational price) {
        Predicate<SlotBill.Charge> matters = charge -> charge.rewards() || charge.kind() == SlotBill.Kind.EXPORT;
        if (bill.charges().noneMatch(matters)) {
            return bill.constant();
        }
        Rational mostDraw = project.activities().stream()
                .map(activity -> activity.modes().stream()
                        .map(mode -> mode.loads().max())
                        .reduce(Rational.ZERO, Rational::max))
                .reduce(mostDrawBesideWork(), Rational::plus);
        return bill.stretches().stream()
                .map(stretch -> (stretch.bill().charges().stream().anyMatch(matters)
                                ? stretch.bill().lowest(price, Rational.ZERO, mostDraw)
                                : stretch.bill().constant())
                        .times(stretch.slots().length()))
                .reduce(Rational.ZERO, Rational::plus);
    }

    /** In one slot: the overhead, and each machine idling or warming up. */
    private Rational mostDrawBesideWork() {
        return project.resources().stream()
                .map(Resource::downtime)
                .map(downtime -> downtime.idleLoad()
                        .max(downtime.warmup().map(Warmup::load).orElse(Rational.ZERO)))
                .reduce(project.site().overhead(), Rational::plus);
    }

    private Rational sumOfLeast(Function<Mode, Rational> value) {
        return least(value).reduce(Rational.ZERO, Rational::plus);
    }

    private Stream<Rational> least(Function<Mode, Rational> value) {
        return IntStream.range(0, instance.size)
                .mapToObj(activity -> Arrays.stream(instance.usableModes[activity])
                        .mapToObj(mode -> value.apply(instance.mode(activity, mode)))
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

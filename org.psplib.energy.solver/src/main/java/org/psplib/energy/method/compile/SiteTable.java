package org.psplib.energy.method.compile;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Warmup;
import org.psplib.energy.solve.RefusalException;

/**
 * The site's bill and limits, in terms of the draw: what the schedule takes in a slot, in whole units. Base load and
 * generation are folded into them. Where the draw matters to neither the objective nor a limit, there are no slots.
 */
public final class SiteTable {
    /** A weighed peak needs no horizon, so only this limits its arrays. */
    private static final long MOST_SLOTS = 4_000_000;

    /**
     * A price on the largest load of a metering interval, in units summed over the interval.
     *
     * @param window positive at the first slot of the intervals that count
     * @param isCharge true for a demand charge, which is part of the cost, and false for the objective's peak
     */
    public record PeakPrice(double rate, double floor, Series window, boolean isCharge) {}

    public final int slots;
    public final int meteringSlots;
    public final boolean isPriced;
    public final DoubleBill bill;
    public final long overheadDraw;

    /** The allowed draw, by slot; empty without such a limit. */
    public final long[] leastDraw;

    public final long[] mostDraw;

    /** By metering interval: the most that its draws may add up to; empty without such a limit. */
    public final long[] mostMetered;

    /** By metering interval: its base load less its generation. */
    public final long[] baseMetered;

    public final List<PeakPrice> peakPrices = new ArrayList<>();

    /** The mean first draw of a mode, which is the unit in which breaches of limits are measured. */
    public final double typicalDraw;

    private final RelaxedScale scale;

    /** A plant has many modes and few kinds of draw, and exact fractions are slow. */
    private final Map<Draw, Series> loadsByDraw = new HashMap<>();

    private final Map<Rational, Long> unitsByLoad = new HashMap<>();

    private record Draw(Rational energy, long duration, Optional<Series> profile) {}

    public SiteTable(Project project, BillTable table, long end) {
        isPriced = isPriced(project);
        Optional<LoadShape> shape = project.loadShape();
        boolean matters = followsLoad(project);
        if (!fits(project, end)) {
            throw RefusalException.ofProject("The search cannot follow the load over " + end + " slots; the limit is "
                    + MOST_SLOTS + ". Use longer slots, or state a shorter horizon.");
        }
        slots = matters ? (int) end : 0;
        meteringSlots = (int) project.site().meteringSlots();
        scale = matters ? scaleOf(project) : new RelaxedScale(Rational.ZERO, true);
        // Each rounded draw may be one unit short.
        long rounding =
                scale.isExact() ? 0 : project.size() + project.resources().size() + 1L;
        ToLongFunction<Rational> lowerLimit = value -> scale.down(value) - rounding;
        bill = new DoubleBill(table, isPriced ? slots : 0, scale.factor(), lowerLimit, scale::up);
        overheadDraw = inUnits(project.site().overhead());
        Series base = project.site().netBaseLoad();
        leastDraw = limit(shape.flatMap(one -> one.allowed().min()), base, lowerLimit);
        mostDraw = limit(shape.flatMap(one -> one.allowed().max()), base, scale::up);
        mostMetered = byInterval(limit(shape.flatMap(LoadShape::meteredMax), base, scale::up));
        baseMetered = byInterval(bySlot(base, scale::down));
        typicalDraw = Math.max(
                1,
                modes(project)
                        .mapToDouble(mode -> (double) inUnits(loadsOf(mode).at(0)))
                        .average()
                        .orElse(1));
        readPeakPrices(project);
    }

    /** False where the load matters, and the slots are too many for arrays. */
    static boolean fits(Project project, long end) {
        return end <= MOST_SLOTS || !followsLoad(project);
    }

    private static boolean isPriced(Project project) {
        return project.tariff().isPresent()
                && (project.objective().weighs(Measure.COST)
                        || project.costCap().isPresent());
    }

    private static boolean followsLoad(Project project) {
        return isPriced(project)
                || project.loadShape().isPresent()
                || project.objective().weighs(Measure.PEAK);
    }

    /** False where the draws are rounded down to whole units. */
    public boolean isExact() {
        return scale.isExact();
    }

    /** True where it matters in which slots energy is drawn, beyond staying under a limit. */
    public boolean rewardsTiming() {
        return isPriced || leastDraw.length > 0 || !peakPrices.isEmpty();
    }

    public boolean limitsDraw() {
        return mostDraw.length > 0 || mostMetered.length > 0;
    }

    long inUnits(Rational load) {
        return unitsByLoad.computeIfAbsent(load, scale::down);
    }

    Series loadsOf(Mode mode) {
        return loadsByDraw.computeIfAbsent(
                new Draw(mode.energy(), mode.duration(), mode.profile()), draw -> mode.loads());
    }

    private void readPeakPrices(Project project) {
        double unitsPerPower = scale.factor()
                .times(project.hoursPerSlot())
                .times(meteringSlots)
                .doubleValue();
        if (isPriced) {
            for (DemandCharge charge : project.tariff().orElseThrow().demandCharges()) {
                peakPrices.add(new PeakPrice(
                        charge.rate().doubleValue() / unitsPerPower,
                        charge.floor().doubleValue() * unitsPerPower,
                        charge.window(),
                        true));
            }
        }
        if (project.objective().weighs(Measure.PEAK)) {
            double weight = project.objective().weight(Measure.PEAK).doubleValue();
            peakPrices.add(new PeakPrice(weight / unitsPerPower, 0, DemandCharge.ALWAYS, false));
        }
    }

    private long[] limit(Optional<Series> onLoad, Series base, ToLongFunction<Rational> inUnits) {
        return onLoad.map(limit -> bySlot(limit.combine(base, Rational::minus), inUnits))
                .orElse(new long[0]);
    }

    private long[] bySlot(Series series, ToLongFunction<Rational> inUnits) {
        long[] values = new long[slots];
        for (Series.Step step : series.steps()) {
            int to = (int) Math.min(slots, series.changeAfter(step.from()).orElse(slots));
            Arrays.fill(values, (int) Math.min(to, step.from()), to, inUnits.applyAsLong(step.value()));
        }
        return values;
    }

    private long[] byInterval(long[] bySlot) {
        long[] sums = new long[bySlot.length / meteringSlots];
        for (int slot = 0; slot < bySlot.length; slot++) {
            sums[slot / meteringSlots] += bySlot[slot];
        }
        return sums;
    }

    private RelaxedScale scaleOf(Project project) {
        List<Series> loads = new ArrayList<>(List.of(
                project.site().netBaseLoad(), Series.constant(project.site().overhead())));
        modes(project).forEach(this::loadsOf);
        Set<Series> ofModes = new HashSet<>(loadsByDraw.values());
        loads.addAll(ofModes);
        Rational largestOfModes = ofModes.stream().map(Series::max).reduce(Rational.ZERO, Rational::max);
        for (Resource resource : project.resources()) {
            Downtime downtime = resource.downtime();
            loads.add(Series.constant(downtime.idleLoad()));
            downtime.warmup().map(Warmup::load).map(Series::constant).ifPresent(loads::add);
        }
        project.loadShape().ifPresent(shape -> loads.addAll(shape.series()));
        // Whole numbers keep this sum cheap where the loads have many denominators.
        Rational largestSum = loads.stream()
                .map(load -> new Rational(load.max().max(load.min().negate()).ceiling(), BigInteger.ONE))
                .reduce(largestOfModes.times(project.size()), Rational::plus);
        return RelaxedScale.of(
                loads.stream().flatMap(load -> load.steps().stream()).map(Series.Step::value),
                largestSum.times(project.site().meteringSlots()));
    }

    private static Stream<Mode> modes(Project project) {
        return project.activities().stream().flatMap(activity -> activity.modes().stream());
    }
}

package org.psplib.energy.method.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.SlotBill.Charge;
import org.psplib.energy.method.compile.SlotBill.Kind;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Tariff;

/**
 * The part of the cost that is paid slot by slot, compiled once for all methods, in exact arithmetic. The rest of the
 * cost is that of modes, changeovers and demand charges. {@link DoubleBill} and {@link WholeBill} are its fast forms.
 */
public final class BillTable {
    public static final Support SUPPORT = Support.PLANTS;

    /** Slots in which no series changes. */
    public record Stretch(Period slots, SlotBill bill) {}

    private final List<Stretch> stretches;
    private final long[] firstSlots;
    /** For each stretch, the sum of the prices of all earlier slots. */
    private final Rational[] priceBefore;

    private BillTable(List<Stretch> stretches) {
        this.stretches = List.copyOf(stretches);
        firstSlots = stretches.stream().mapToLong(one -> one.slots().from()).toArray();
        priceBefore = new Rational[stretches.size()];
        Rational sum = Rational.ZERO;
        for (int index = 0; index < priceBefore.length; index++) {
            priceBefore[index] = sum;
            Stretch stretch = stretches.get(index);
            sum = sum.plus(stretch.bill().price().times(stretch.slots().length()));
        }
    }

    /** Without a tariff, every slot is free. */
    public static BillTable of(Project project) {
        SUPPORT.require(project, BillTable.class);
        long horizon = project.horizon().orElse(0);
        if (project.tariff().isEmpty() || horizon == 0) {
            return new BillTable(List.of(new Stretch(new Period(0, horizon), SlotBill.FREE)));
        }
        Tariff tariff = project.tariff().get();
        LoadShape.Band agreed = ObjectiveTerms.agreed(project);
        TreeSet<Long> changes = new TreeSet<>(List.of(horizon));
        Stream.of(
                        tariff.series().stream(),
                        agreed.min().stream(),
                        agreed.max().stream(),
                        Stream.of(project.site().baseLoad(), project.site().generation()))
                .flatMap(series -> series)
                .forEach(series -> series.steps().forEach(step -> changes.add(Math.min(horizon, step.from()))));
        List<Stretch> stretches = new ArrayList<>();
        long from = 0;
        for (long to : changes.tailSet(0L, false)) {
            stretches.add(new Stretch(new Period(from, to), compile(tariff, agreed, siteLoad(project, from), from)));
            from = to;
        }
        return new BillTable(stretches);
    }

    /** Base load less generation: the load of a slot is its draw plus this. */
    public static Rational siteLoad(Project project, long slot) {
        return project.site()
                .baseLoad()
                .at(slot)
                .minus(project.site().generation().at(slot));
    }

    /** The same table with every amount of money multiplied. */
    public BillTable times(Rational weight) {
        return new BillTable(stretches.stream()
                .map(one -> new Stretch(one.slots(), one.bill().times(weight)))
                .toList());
    }

    /** They cover the horizon, in order. */
    public List<Stretch> stretches() {
        return stretches;
    }

    /** The last slot's bill also stands for those after the horizon. */
    public SlotBill slot(long slot) {
        return stretches.get(stretchAt(slot)).bill();
    }

    /** The sum of the slots' constants. */
    public Rational constant() {
        return stretches.stream()
                .map(one -> one.bill().constant().times(one.slots().length()))
                .reduce(Rational.ZERO, Rational::plus);
    }

    /** The sum of the prices of the slots {@code from} to {@code to - 1}. */
    public Rational prices(long from, long to) {
        return pricesBefore(to).minus(pricesBefore(from));
    }

    /** What a mode's energy costs at the slots' prices, charges aside, where it works without a pause. */
    public Rational energyCost(Mode mode, long start) {
        return energyCost(mode, List.of(new Period(start, start + mode.duration())));
    }

    /** The same for work in these periods, as {@link org.psplib.energy.model.Breaks#work} gives them. */
    public Rational energyCost(Mode mode, List<Period> work) {
        Series loads = mode.loads();
        Rational sum = Rational.ZERO;
        long done = 0;
        for (Period period : work) {
            for (long slot = period.from(); slot < period.to(); ) {
                long length =
                        Math.min(period.to() - slot, loads.changeAfter(done).orElse(mode.duration()) - done);
                sum = sum.plus(loads.at(done).times(prices(slot, slot + length)));
                slot += length;
                done += length;
            }
        }
        return sum;
    }

    public Rational lowestPrice() {
        return stretches.stream()
                .map(one -> one.bill().price())
                .reduce(Rational::min)
                .orElseThrow();
    }

    /** Those of every stretch. Without any, the bill is the constant plus each mode's {@link #energyCost}. */
    public Stream<Charge> charges() {
        return stretches.stream().flatMap(one -> one.bill().charges().stream());
    }

    private Rational pricesBefore(long slot) {
        int index = stretchAt(slot);
        return priceBefore[index].plus(stretches.get(index).bill().price().times(slot - firstSlots[index]));
    }

    private int stretchAt(long slot) {
        int found = Arrays.binarySearch(firstSlots, slot);
        return found >= 0 ? found : -found - 2;
    }

    private static SlotBill compile(Tariff tariff, LoadShape.Band agreed, Rational siteLoad, long slot) {
        Rational price = tariff.price().at(slot).plus(tariff.fee().at(slot));
        List<Charge> charges = new ArrayList<>();
        agreed.min()
                .ifPresent(min ->
                        charges.add(penalty(Kind.BELOW_AGREED, min.at(slot).minus(siteLoad), tariff.below(), slot)));
        agreed.max()
                .ifPresent(max ->
                        charges.add(penalty(Kind.ABOVE_AGREED, max.at(slot).minus(siteLoad), tariff.above(), slot)));
        charges.add(new Charge(
                Kind.EXPORT, siteLoad.negate(), price.minus(tariff.feedIn().at(slot)), Rational.ZERO));
        charges.removeIf(charge -> (charge.rate().signum() == 0 && charge.fine().signum() == 0)
                || (charge.kind().side() < 0 && charge.limit().signum() <= 0));
        return new SlotBill(price.times(siteLoad), price, charges);
    }

    private static Charge penalty(Kind kind, Rational limit, Tariff.Penalty penalty, long slot) {
        return new Charge(
                kind, limit, penalty.surcharge().at(slot), penalty.fine().at(slot));
    }
}

package org.psplib.energy.method.special.relax;

import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.DoubleBill;
import org.psplib.energy.method.compile.IntegerScale;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ScaledLoads;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/**
 * How the draw of each slot is limited and charged, with money in units of the objective. The plain price always goes
 * into the columns' costs. So do the charges where one machine does all the work, because no two draws can then meet.
 */
final class DrawCosts {
    final BillTable table;
    final ScaledLoads loads;
    final DoubleBill bill;

    final Rational largestLoad;
    /** True where each column pays its own charges. */
    final boolean drawsNeverMeet;

    private final Project project;
    private final int horizon;
    private final Rational mostDraw;
    private final LoadShape.Band allowed;

    DrawCosts(ModeWindows windows) {
        project = windows.project();
        horizon = (int) project.horizon().orElseThrow();
        table = BillTable.of(project).times(project.objective().weight(Measure.COST));
        loads = new ScaledLoads(project);
        IntegerScale units = loads.units();
        bill = new DoubleBill(table, horizon, units.perOne(), units::floor, units::ceiling);
        allowed = project.loadShape().map(LoadShape::allowed).orElse(LoadShape.Band.OPEN);

        List<Rational> largest = IntStream.range(0, project.size())
                .mapToObj(activity -> windows.modes(activity).stream()
                        .map(mode -> mode.loads().max())
                        .reduce(Rational.ZERO, Rational::max))
                .toList();
        Rational beside = project.site().overhead();
        largestLoad = largest.stream().reduce(beside, Rational::max);
        mostDraw = largest.stream().reduce(beside, Rational::plus);
        drawsNeverMeet =
                beside.signum() == 0 && allowed.min().isEmpty() && units.isExact() && oneMachineDrawsAll(windows);
    }

    /** True where the model needs a cell for each slot's draw. */
    boolean needsCells() {
        return !drawsNeverMeet && (table.charges().findAny().isPresent() || !allowed.equals(LoadShape.Band.OPEN));
    }

    Rational least(int slot) {
        return allowed.min()
                .map(limit -> limit.at(slot).minus(BillTable.siteLoad(project, slot)))
                .orElse(Rational.ZERO)
                .max(Rational.ZERO);
    }

    Rational most(int slot) {
        return allowed.max()
                .map(limit -> limit.at(slot).minus(BillTable.siteLoad(project, slot)))
                .orElse(mostDraw)
                .min(mostDraw);
    }

    /** A slot's bill without its constant and its plain price. */
    SlotBill charges(int slot) {
        return new SlotBill(Rational.ZERO, Rational.ZERO, table.slot(slot).charges());
    }

    /** What neither the columns nor the cells pay. */
    Rational constant() {
        return !drawsNeverMeet
                ? table.constant()
                : table.stretches().stream()
                        .map(one ->
                                one.bill().at(Rational.ZERO).times(one.slots().length()))
                        .reduce(Rational.ZERO, Rational::plus);
    }

    /** What a column pays for drawing this load in the slots {@code from} to {@code to - 1}. */
    Rational exactCost(int from, int to, Rational load) {
        Rational sum = load.times(table.prices(from, to));
        for (int slot = from; slot < to && drawsNeverMeet; slot++) {
            sum = sum.plus(charges(slot).at(load)).minus(charges(slot).at(Rational.ZERO));
        }
        return sum;
    }

    /** The same in floating point; {@code units} is the load in units of {@link #loads}, not rounded. */
    double roughCost(int from, int to, double units) {
        double sum = 0;
        for (int slot = from; slot < to; slot++) {
            sum += drawsNeverMeet ? bill.at(slot, Math.round(units)) - bill.at(slot, 0) : bill.price(slot) * units;
        }
        return sum;
    }

    /** No less than the sum of the sizes of all terms in the slots' bills, at the largest load. */
    double magnitude() {
        double load = largestLoad.doubleValue();
        double sum = 0;
        for (BillTable.Stretch stretch : table.stretches()) {
            double slot = size(stretch.bill().constant()) + size(stretch.bill().price()) * load;
            for (SlotBill.Charge charge : stretch.bill().charges()) {
                slot += size(charge.fine())
                        + size(charge.rate()) * (load + (drawsNeverMeet ? size(charge.limit()) : 0));
            }
            sum += slot * (double) stretch.slots().length();
        }
        return sum;
    }

    private static double size(Rational value) {
        return Math.abs(value.doubleValue());
    }

    private static boolean oneMachineDrawsAll(ModeWindows windows) {
        Project project = windows.project();
        List<Mode> drawing = IntStream.range(0, project.size())
                .mapToObj(windows::modes)
                .flatMap(List::stream)
                .filter(mode -> mode.load().signum() > 0)
                .toList();
        return IntStream.range(0, project.resources().size())
                .anyMatch(resource -> project.resources().get(resource).isSingle()
                        && drawing.stream().allMatch(mode -> mode.demandOn(resource) > 0));
    }
}

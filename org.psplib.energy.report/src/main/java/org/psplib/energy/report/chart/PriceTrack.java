package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.report.chart.ChartCanvas.Pen;

/** What energy costs, with the fee on top of the price, and what feeding in earns. Zero is always on the scale. */
final class PriceTrack implements Track {
    private final QuantityText units;
    private final Tariff tariff;
    private final Curve price;
    private final Curve withFee;
    private final Curve feedIn;
    private final Rational lowest;
    private final Rational highest;

    PriceTrack(QuantityText units, Tariff tariff, long end) {
        this.units = units;
        this.tariff = tariff;
        price = Curve.of(tariff.price(), end);
        feedIn = Curve.of(tariff.feedIn(), end);
        withFee = Curve.of(
                Stream.of(tariff.price(), tariff.fee(), tariff.feedIn()).flatMap(Curve::changes), end, this::paidAt);
        List<Rational> extremes = Stream.of(
                        extremesOf(price, tariff.price()::at),
                        extremesOf(feedIn, tariff.feedIn()::at),
                        extremesOf(withFee, this::paidAt))
                .flatMap(List::stream)
                .toList();
        lowest = extremes.stream().reduce(Rational.ZERO, Rational::min);
        highest = extremes.stream().reduce(Rational.ZERO, Rational::max);
    }

    @Override
    public double height() {
        return hasFee() || hasFeedIn() ? 42 : 36;
    }

    @Override
    public List<Legend.Entry> legend() {
        List<Legend.Entry> legend = new ArrayList<>();
        if (hasFee()) {
            legend.add(new Legend.Entry("price + fee", Ink.PRICE, Mark.LINE, "The dashed line is the price alone"));
        }
        if (hasFeedIn()) {
            legend.add(new Legend.Entry("feed-in", Ink.GOOD, Mark.DASHES, "Earned while the load is negative"));
        }
        if (withFee.max() > withFee.min()) {
            legend.add(new Legend.Entry("high price", Ink.PRICE_WASH, Mark.BOX, "In the upper half of its range"));
        }
        return legend;
    }

    void shadeDearSlots(ChartCanvas canvas, TimeScale scale, Box rows) {
        withFee.shadeAbove((withFee.min() + withFee.max()) / 2, canvas, scale, rows, Ink.PRICE_WASH);
    }

    @Override
    public void paintLabel(ChartCanvas canvas, Box box) {
        Track.caption(canvas, box, "Price", units.priceUnit(), QuantityText.number(highest));
        if (lowest.signum() < 0) {
            canvas.text(
                    QuantityText.number(lowest), box.right() - 4, box.bottom() - 7, ChartCanvas.Align.END, Ink.MUTED);
        }
    }

    @Override
    public void paintPlot(ChartCanvas canvas, TimeScale scale, Box box) {
        DoubleUnaryOperator y = Track.levels(box, lowest.doubleValue(), highest.doubleValue());
        double[] outline = withFee.outline(scale, y);
        Curve.fill(canvas, outline, y.applyAsDouble(0), Ink.PRICE_WASH);
        if (hasFee()) {
            canvas.line(Ink.PRICE, Pen.DASHED, price.outline(scale, y));
        }
        if (hasFeedIn()) {
            canvas.line(Ink.GOOD, Pen.DASHED, feedIn.outline(scale, y));
        }
        canvas.line(Ink.PRICE, Pen.THICK, outline);
        withFee.forEachStep(
                scale,
                (left, right, from, to) -> canvas.hit(
                        new Box(left, box.y(), right - left, box.height()), Hit.note(() -> tooltip(from, to))));
    }

    private String tooltip(long from, long to) {
        return "Price " + units.price(tariff.price().at(from)) + "\n" + units.period(from, to)
                + (hasFee()
                        ? "\nFee " + units.price(tariff.fee().at(from)) + ", together " + units.price(paidAt(from))
                        : "")
                + (hasFeedIn() ? "\nFeed-in " + units.price(tariff.feedIn().at(from)) : "");
    }

    private Rational paidAt(long slot) {
        return tariff.price().at(slot).plus(tariff.fee().at(slot));
    }

    private boolean hasFee() {
        return !tariff.fee().isZero();
    }

    private boolean hasFeedIn() {
        return !tariff.feedIn().isZero();
    }

    private static List<Rational> extremesOf(Curve curve, LongFunction<Rational> exact) {
        return List.of(exact.apply(curve.slotOf(curve.min())), exact.apply(curve.slotOf(curve.max())));
    }
}

package org.psplib.energy.report.chart;

import java.util.function.DoubleUnaryOperator;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** The price of energy. Zero is always on the scale, so negative prices hang below it. */
final class PriceTrack implements Track {
    private final QuantityText units;
    private final Series price;
    private final Curve curve;

    PriceTrack(QuantityText units, Series price, Curve curve) {
        this.units = units;
        this.price = price;
        this.curve = curve;
    }

    @Override
    public double height() {
        return 36;
    }

    @Override
    public void paintLabel(ChartCanvas canvas, Box box) {
        Track.caption(
                canvas,
                box,
                "Price",
                units.priceUnit(),
                QuantityText.number(price.at(curve.slotOf(curve.max())).max(Rational.ZERO)));
        if (curve.min() < 0) {
            canvas.text(
                    QuantityText.number(price.at(curve.slotOf(curve.min()))),
                    box.right() - 4,
                    box.bottom() - 7,
                    ChartCanvas.Align.END,
                    Ink.MUTED);
        }
    }

    @Override
    public void paintPlot(ChartCanvas canvas, TimeScale scale, Box box) {
        DoubleUnaryOperator y = Track.levels(box, Math.min(0, curve.min()), Math.max(0, curve.max()));
        double[] outline = curve.outline(scale, y);
        Curve.fill(canvas, outline, y.applyAsDouble(0), Ink.PRICE_WASH);
        canvas.line(Ink.PRICE, ChartCanvas.Pen.THICK, outline);
        curve.forEachStep(
                scale,
                (left, right, from, to) -> canvas.hit(
                        new Box(left, box.y(), right - left, box.height()),
                        Hit.note(() -> "Price " + units.price(price.at(from)) + "\n" + units.period(from, to))));
    }
}

package org.psplib.energy.report.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.Billing;
import org.psplib.energy.check.Profiles;
import org.psplib.energy.check.Steps;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.report.chart.ChartCanvas.Pen;

/** The load against the allowed and the agreed band. Slots that pay a surcharge or a fine are marked. */
final class LoadTrack implements Track {
    /** A bound this many times above the peak would flatten the load, and is left off the scale. */
    private static final double FAR = 5;

    private final ScheduleCharts charts;
    private final Project project;
    private final QuantityText units;
    private final Steps steps;
    private final LoadShape shape;
    private final Curve load;
    private final Curve fined;
    private final Optional<Curve> agreedMin;
    private final Optional<Curve> agreedMax;
    private final List<Curve> allowed;
    private final double top;

    LoadTrack(ScheduleCharts charts) {
        this.charts = charts;
        project = charts.project();
        units = QuantityText.of(project);
        steps = Profiles.load(project, charts.schedule());
        shape = project.loadShape().orElse(new LoadShape("", LoadShape.Band.OPEN, LoadShape.Band.OPEN));
        long end = charts.axis().end();
        List<Long> changes = Stream.concat(
                        steps.changes().stream(),
                        Stream.concat(
                                        shape.series().stream(),
                                        project.tariff().stream().flatMap(tariff -> tariff.series().stream()))
                                .flatMap(Curve::changes))
                .toList();
        load = Curve.of(changes.stream(), end, steps::at);
        fined = Curve.of(
                shape.agreed().equals(LoadShape.Band.OPEN) ? Stream.empty() : changes.stream(),
                end,
                slot -> isFined(slot) ? Rational.ONE : Rational.ZERO);
        agreedMin = shape.agreed().min().map(series -> Curve.of(series, end));
        agreedMax = shape.agreed().max().map(series -> Curve.of(series, end));
        allowed = Stream.of(shape.allowed().min(), shape.allowed().max())
                .flatMap(Optional::stream)
                .map(series -> Curve.of(series, end))
                .filter(curve -> curve.max() > 0)
                .toList();
        double peak = load.max();
        top = Stream.of(allowed.stream(), agreedMin.stream(), agreedMax.stream())
                .flatMap(curves -> curves)
                .mapToDouble(Curve::max)
                .filter(bound -> peak == 0 || bound <= FAR * peak)
                .reduce(peak, Math::max);
    }

    void addTo(List<Legend.Entry> legend) {
        if (agreedMin.isPresent() || agreedMax.isPresent()) {
            legend.add(new Legend.Entry("agreed", Ink.GOOD, Legend.Mark.LINE));
        }
        if (!allowed.isEmpty()) {
            legend.add(new Legend.Entry("allowed", Ink.ALERT, Legend.Mark.DASHES));
        }
        if (fined.max() > 0) {
            legend.add(new Legend.Entry("fined", Ink.ALERT_WASH, Legend.Mark.BOX));
        }
    }

    @Override
    public double height() {
        return shape.series().isEmpty() ? 44 : 64;
    }

    @Override
    public void paintLabel(ChartCanvas canvas, Box box) {
        double hours = project.hoursPerSlot().doubleValue();
        String unit = units.unitOf(Measure.PEAK);
        Track.caption(canvas, box, "Load", unit, "");
        DoubleUnaryOperator y = Track.levels(box, 0, top);
        for (Ticks.Tick tick :
                Ticks.between(0, top / hours, top / hours * Math.max(13, box.height() / 6) / (box.height() - 9))) {
            if (tick.value() > 0) {
                canvas.text(
                        tick.label(),
                        box.right() - 4,
                        y.applyAsDouble(tick.value() * hours),
                        ChartCanvas.Align.END,
                        Ink.MUTED);
            }
        }
    }

    @Override
    public void paintPlot(ChartCanvas canvas, TimeScale scale, Box box) {
        DoubleUnaryOperator levels = Track.levels(box, 0, top);
        DoubleUnaryOperator y = value -> Math.max(box.y(), levels.applyAsDouble(value));
        double left = scale.x(0);
        double right = scale.x(charts.axis().end());
        double floor = y.applyAsDouble(0);
        if (agreedMin.isPresent() || agreedMax.isPresent()) {
            Curve.fillBetween(
                    canvas,
                    agreedMax.map(curve -> curve.outline(scale, y)).orElse(new double[] {left, box.y(), right, box.y()
                    }),
                    agreedMin.map(curve -> curve.outline(scale, y)).orElse(new double[] {left, floor, right, floor}),
                    Ink.GOOD_WASH);
        }
        fined.shadeAbove(0, canvas, scale, box, Ink.ALERT_WASH);
        fined.shadeAbove(0, canvas, scale, new Box(0, box.y(), scale.width(), 3), Ink.ALERT);
        double[] outline = load.outline(scale, y);
        Curve.fill(canvas, outline, floor, Ink.USE);
        canvas.line(Ink.ACCENT, Pen.THIN, outline);
        Stream.concat(agreedMin.stream(), agreedMax.stream())
                .filter(curve -> curve.min() <= top)
                .forEach(curve -> canvas.line(Ink.GOOD, Pen.THIN, curve.outline(scale, y)));
        allowed.stream()
                .filter(curve -> curve.min() <= top)
                .forEach(curve -> canvas.line(Ink.ALERT, Pen.DASHED, curve.outline(scale, y)));
        load.forEachStep(
                scale,
                (x, nextX, from, to) ->
                        canvas.hit(new Box(x, box.y(), nextX - x, box.height()), Hit.note(() -> tooltip(from, to))));
    }

    private boolean isFined(long slot) {
        Bill bill = Billing.ofSlot(project, slot, steps.at(slot));
        return bill.fines().signum() != 0 || bill.surcharges().signum() != 0;
    }

    private String tooltip(long from, long to) {
        StringBuilder text = new StringBuilder("Load " + units.load(steps.at(from)) + "\n" + units.period(from, to));
        text.append(band("Agreed", shape.agreed(), from)).append(band("Allowed", shape.allowed(), from));
        project.tariff().ifPresent(tariff -> {
            Bill bill = Billing.ofSlot(project, from, steps.at(from));
            text.append("\nEnergy cost ")
                    .append(units.money(bill.energy().times(to - from)))
                    .append(" at ")
                    .append(units.price(tariff.price().at(from)));
            if (isFined(from)) {
                text.append("\nSurcharge ")
                        .append(units.money(bill.surcharges().times(to - from)))
                        .append(", fine ")
                        .append(units.money(bill.fines().times(to - from)));
            }
        });
        return text + charts.runningAt(from, mode -> mode.energy().signum() > 0);
    }

    private String band(String name, LoadShape.Band band, long slot) {
        return band.equals(LoadShape.Band.OPEN)
                ? ""
                : "\n" + name
                        + band.min()
                                .map(min -> " from " + units.load(min.at(slot)))
                                .orElse("")
                        + band.max()
                                .map(max -> " up to " + units.load(max.at(slot)))
                                .orElse("");
    }
}

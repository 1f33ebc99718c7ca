package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.Billing;
import org.psplib.energy.check.Steps;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.report.chart.ChartCanvas.Pen;

/** The load against its limits. Slots that pay a surcharge or a fine, or that pass a hard limit, are marked. */
final class LoadTrack implements Track {
    /** A limit this many times beyond the load would flatten it, and is left off the scale. */
    private static final double FAR = 5;

    private final ScheduleCharts charts;
    private final Project project;
    private final QuantityText units;
    private final Steps net;
    private final LoadShape shape;
    private final LoadStack stack;
    private final PeakMarks peaks;
    private final Curve fined;
    private final Curve forbidden;
    private final Optional<Curve> agreedMin;
    private final Optional<Curve> agreedMax;
    private final List<Curve> allowed;
    private final Optional<Curve> meteredMax;
    private final double top;
    private final double bottom;

    LoadTrack(ScheduleCharts charts) {
        this.charts = charts;
        project = charts.project();
        units = QuantityText.of(project);
        net = charts.site().net();
        shape = project.loadShape()
                .orElse(new LoadShape("", LoadShape.Band.OPEN, LoadShape.Band.OPEN, Optional.empty()));
        long end = charts.axis().end();
        List<Long> limitChanges = Stream.concat(
                        shape.series().stream(), project.tariff().stream().flatMap(tariff -> tariff.series().stream()))
                .flatMap(Curve::changes)
                .toList();
        stack = new LoadStack(project, charts.site(), limitChanges, end);
        peaks = new PeakMarks(project, charts.site().chargedPeaks(), end);
        fined = stack.net().where(slot -> !shape.agreed().equals(LoadShape.Band.OPEN) && isFined(slot));
        forbidden = stack.net().where(this::isForbidden);
        agreedMin = shape.agreed().min().map(series -> Curve.of(series, end));
        agreedMax = shape.agreed().max().map(series -> Curve.of(series, end));
        meteredMax = shape.meteredMax().map(series -> Curve.of(series, end));
        allowed = Stream.concat(
                        shape.allowed().min().filter(min -> !min.isZero() || stack.lowest() < 0).stream(),
                        shape.allowed().max().stream())
                .map(series -> Curve.of(series, end))
                .toList();
        double size = Math.max(stack.highest(), -stack.lowest());
        double[] levels = Stream.of(allowed.stream(), agreedMin.stream(), agreedMax.stream(), meteredMax.stream())
                .flatMap(curves -> curves)
                .flatMapToDouble(curve -> DoubleStream.of(curve.min(), curve.max()))
                .filter(limit -> size == 0 || Math.abs(limit) <= FAR * size)
                .toArray();
        top = Arrays.stream(levels).reduce(stack.highest(), Math::max);
        bottom = Arrays.stream(levels).reduce(stack.lowest(), Math::min);
    }

    @Override
    public List<Legend.Entry> legend() {
        List<Legend.Entry> legend = new ArrayList<>(stack.legend());
        legend.addAll(peaks.legend());
        if (agreedMin.isPresent() || agreedMax.isPresent()) {
            legend.add(new Legend.Entry("agreed", Ink.GOOD, Mark.LINE, "The tariff charges for a load outside it"));
        }
        if (!allowed.isEmpty()) {
            legend.add(new Legend.Entry("allowed", Ink.ALERT, Mark.DASHES, "A hard limit on the load of each slot"));
        }
        if (meteredMax.isPresent()) {
            legend.add(new Legend.Entry("metered limit", Ink.INDIGO, Mark.DASHES, "A hard limit on each mean"));
        }
        if (fined.max() > 0) {
            legend.add(new Legend.Entry("fined", Ink.ALERT_WASH, Mark.BOX));
        }
        return legend;
    }

    @Override
    public double height() {
        if (!stack.isPlain() || !peaks.legend().isEmpty()) {
            return bottom < 0 ? 120 : 96;
        }
        return shape.series().isEmpty() ? 44 : 64;
    }

    @Override
    public void paintLabel(ChartCanvas canvas, Box box) {
        double hours = project.hoursPerSlot().doubleValue();
        Track.caption(canvas, box, "Load", units.unitOf(Measure.PEAK), "");
        DoubleUnaryOperator y = Track.levels(box, bottom, top);
        double leastStep = (top - bottom) / hours * Math.max(13, box.height() / 8) / (box.height() - 9);
        for (Ticks.Tick tick : Ticks.between(bottom / hours, top / hours, leastStep)) {
            double level = y.applyAsDouble(tick.value() * hours);
            if (level < box.bottom() - 6) {
                canvas.text(tick.label(), box.right() - 4, level, ChartCanvas.Align.END, Ink.MUTED);
            }
        }
    }

    @Override
    public void paintPlot(ChartCanvas canvas, TimeScale scale, Box box) {
        DoubleUnaryOperator levels = Track.levels(box, bottom, top);
        DoubleUnaryOperator y = value -> Math.max(box.y(), Math.min(box.bottom(), levels.applyAsDouble(value)));
        if (agreedMin.isPresent() || agreedMax.isPresent()) {
            Curve.fillBetween(
                    canvas,
                    agreedMax.map(curve -> curve.outline(scale, y)).orElse(level(scale, box.y())),
                    agreedMin.map(curve -> curve.outline(scale, y)).orElse(level(scale, y.applyAsDouble(bottom))),
                    Ink.GOOD_WASH);
        }
        for (Curve marked : List.of(fined, forbidden)) {
            marked.shadeAbove(0, canvas, scale, box, Ink.ALERT_WASH);
            marked.shadeAbove(0, canvas, scale, new Box(0, box.y(), scale.width(), 3), Ink.ALERT);
        }
        stack.paint(canvas, scale, y);
        if (bottom < 0) {
            canvas.line(Ink.LINK, Pen.THIN, level(scale, y.applyAsDouble(0)));
        }
        onScale(Stream.concat(agreedMin.stream(), agreedMax.stream()))
                .forEach(curve -> canvas.line(Ink.GOOD, Pen.THIN, curve.outline(scale, y)));
        onScale(allowed.stream()).forEach(curve -> canvas.line(Ink.ALERT, Pen.DASHED, curve.outline(scale, y)));
        onScale(meteredMax.stream()).forEach(curve -> canvas.line(Ink.INDIGO, Pen.DASHED, curve.outline(scale, y)));
        stack.net()
                .forEachStep(
                        scale,
                        (x, nextX, from, to) -> canvas.hit(
                                new Box(x, box.y(), nextX - x, box.height()), Hit.note(() -> tooltip(from, to))));
        peaks.paint(canvas, scale, box, y);
    }

    private Stream<Curve> onScale(Stream<Curve> limits) {
        return limits.filter(curve -> curve.min() <= top && curve.max() >= bottom);
    }

    private double[] level(TimeScale scale, double y) {
        return new double[] {scale.x(0), y, scale.x(charts.axis().end()), y};
    }

    private boolean isFined(long slot) {
        Bill bill = Billing.ofSlot(project, slot, net.at(slot));
        return bill.fines().signum() != 0 || bill.surcharges().signum() != 0;
    }

    /** Only a schedule that was edited by hand has such slots. */
    private boolean isForbidden(long slot) {
        long length = project.site().meteringSlots();
        Period interval = new Period(slot - slot % length, slot - slot % length + length);
        return Stream.of(
                        shape.allowed().min().map(min -> min.at(slot).minus(net.at(slot))),
                        shape.allowed().max().map(max -> net.at(slot).minus(max.at(slot))),
                        shape.meteredMax()
                                .map(max -> charts.site()
                                        .metered()
                                        .at(slot)
                                        .minus(max.sum(interval).dividedBy(length))))
                .flatMap(Optional::stream)
                .anyMatch(excess -> excess.signum() > 0);
    }

    private String tooltip(long from, long to) {
        StringBuilder text = new StringBuilder("Load " + units.load(net.at(from)) + "\n" + units.period(from, to));
        text.append(stack.partsAt(from))
                .append(band("Agreed", shape.agreed(), from))
                .append(band("Allowed", shape.allowed(), from))
                .append(band("Metered", new LoadShape.Band(Optional.empty(), shape.meteredMax()), from));
        project.tariff().ifPresent(tariff -> {
            Bill bill = Billing.ofSlot(project, from, net.at(from));
            boolean feedsIn = net.at(from).signum() < 0;
            Rational amount = feedsIn ? bill.feedIn().negate() : bill.energy().plus(bill.fees());
            Rational price = feedsIn
                    ? tariff.feedIn().at(from)
                    : tariff.price().at(from).plus(tariff.fee().at(from));
            text.append(feedsIn ? "\nFeed-in earns " : "\nEnergy cost ")
                    .append(units.money(amount.times(to - from)))
                    .append(" at ")
                    .append(units.price(price));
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

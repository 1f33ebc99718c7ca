package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.ChartCanvas.Align;

/** Marks, on the load chart, the interval that each demand charge is paid on, and its floor within its window. */
final class PeakMarks {
    private static final double LINE = 13;

    private final Project project;
    private final QuantityText units;
    private final List<SiteLoad.ChargedPeak> peaks;
    private final List<Curve> windows;

    PeakMarks(Project project, List<SiteLoad.ChargedPeak> peaks, long end) {
        this.project = project;
        this.peaks = peaks;
        units = QuantityText.of(project);
        windows = peaks.stream()
                .map(peak -> Curve.of(peak.charge().window(), end))
                .toList();
    }

    List<Legend.Entry> legend() {
        return peaks.isEmpty()
                ? List.of()
                : List.of(new Legend.Entry(
                        "charged peak",
                        Ink.PINK,
                        Mark.DOT,
                        "The metering interval that a demand charge is paid on."
                                + " The line is its floor, at the times that count."));
    }

    void paint(ChartCanvas canvas, TimeScale scale, Box box, DoubleUnaryOperator y) {
        double hours = project.hoursPerSlot().doubleValue();
        List<Box> labels = new ArrayList<>();
        for (int index = 0; index < peaks.size(); index++) {
            SiteLoad.ChargedPeak peak = peaks.get(index);
            double floor = y.applyAsDouble(peak.charge().floor().doubleValue() * hours);
            if (floor > box.y()) {
                windows.get(index).shadeAbove(0, canvas, scale, new Box(0, floor - 0.5, scale.width(), 1), Ink.PINK);
            }
            double x =
                    (scale.x(peak.interval().from()) + scale.x(peak.interval().to())) / 2;
            if (x >= 0 && x <= scale.width()) {
                Box dot = new Box(x - 6, y.applyAsDouble(peak.power().doubleValue() * hours) - 6, 12, 12);
                canvas.dot(x, dot.middleY(), 5.5, Ink.PAPER);
                Mark.DOT.paint(canvas, dot, Ink.PINK);
                Hit hit = Hit.note(() -> Tooltips.peak(project, peak));
                canvas.hit(dot, hit);
                canvas.hit(paintLabel(canvas, peak, dot, box, labels), hit);
            }
        }
    }

    /** At the top of the chart, where the load leaves most room, and below any label that is there already. */
    private Box paintLabel(ChartCanvas canvas, SiteLoad.ChargedPeak peak, Box dot, Box area, List<Box> labels) {
        String text = "peak " + units.power(peak.power()) + ": "
                + (peak.amount().signum() == 0 ? "no charge" : units.money(peak.amount()));
        double width = canvas.widthOf(text) + 6;
        boolean onRight = dot.right() + width <= area.right();
        Box label = new Box(onRight ? dot.right() - 3 : dot.x() + 3 - width, area.y() + 1, width, LINE);
        while (labels.stream().anyMatch(label::overlaps)) {
            label = new Box(label.x(), label.y() + LINE + 1, width, LINE);
        }
        labels.add(label);
        canvas.line(Ink.PINK, ChartCanvas.Pen.THIN, dot.middleX(), label.y(), dot.middleX(), dot.middleY());
        canvas.fill(label, Ink.VEIL);
        canvas.text(
                text,
                onRight ? label.x() + 3 : label.right() - 3,
                label.middleY(),
                onRight ? Align.START : Align.END,
                Ink.PINK);
        return label;
    }
}

package org.psplib.energy.report.chart;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.psplib.energy.check.Steps;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;

/** The use of a renewable resource against its capacity. */
final class ResourceTrack implements Track {
    private final ScheduleCharts charts;
    private final int index;
    private final Resource resource;
    private final Series limit;
    private final Steps steps;
    private final Curve use;
    private final Curve capacity;

    ResourceTrack(ScheduleCharts charts, int index, Steps steps) {
        this.charts = charts;
        this.index = index;
        this.steps = steps;
        resource = charts.project().resources().get(index);
        limit = resource.capacity().orElseThrow();
        use = Curve.of(
                Stream.concat(steps.changes().stream(), Curve.changes(limit)),
                charts.axis().end(),
                steps::at);
        capacity = Curve.of(limit, charts.axis().end());
    }

    @Override
    public double height() {
        return capacity.max() <= 1 ? 18 : 32;
    }

    @Override
    public void paintLabel(ChartCanvas canvas, Box box) {
        Track.caption(canvas, box, resource.name(), utilisation() + " used", Long.toString((long) capacity.max()));
        canvas.hit(
                box,
                new Hit(
                        Hit.Kind.RESOURCE,
                        index,
                        () -> resource.name()
                                + resource.title().map(title -> " – " + title).orElse("") + "\n" + utilisation()
                                + " of its capacity is used until the last finish\nGreatest use " + steps.max()));
    }

    @Override
    public void paintPlot(ChartCanvas canvas, TimeScale scale, Box box) {
        DoubleUnaryOperator y = Track.levels(box, 0, capacity.max());
        Curve.fill(canvas, use.outline(scale, y), y.applyAsDouble(0), Ink.USE);
        canvas.line(Ink.MUTED, ChartCanvas.Pen.DASHED, capacity.outline(scale, y));
        use.forEachStep(
                scale,
                (left, right, from, to) -> canvas.hit(
                        new Box(left, box.y(), right - left, box.height()),
                        Hit.note(() -> resource.name() + ": " + steps.at(from) + " of " + limit.at(from) + "\n"
                                + QuantityText.of(charts.project()).period(from, to)
                                + charts.runningAt(from, mode -> mode.demandOn(index) > 0))));
    }

    private String utilisation() {
        double offered = capacity.areaUntil(charts.makespan());
        return Math.round(offered == 0 ? 0 : 100 * use.areaUntil(charts.makespan()) / offered) + "%";
    }
}

package org.psplib.energy.report.chart;

import java.util.List;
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
    private final Curve excess;
    private final String share;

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
        excess = use.where(slot -> steps.at(slot).compareTo(limit.at(slot)) > 0);
        double offered = capacity.areaUntil(charts.makespan());
        share = Math.round(offered == 0 ? 0 : 100 * use.areaUntil(charts.makespan()) / offered) + "%";
    }

    @Override
    public double height() {
        return 32;
    }

    @Override
    public List<Legend.Entry> legend() {
        return List.of(new Legend.Entry("capacity", Ink.MUTED, Mark.DASHES));
    }

    /** How much of the capacity is used until the last finish, such as "40%". */
    String share() {
        return share;
    }

    Hit hit() {
        return new Hit(
                Hit.Kind.RESOURCE,
                index,
                () -> resource.name()
                        + resource.title().map(title -> " – " + title).orElse("") + "\n" + share
                        + " of its capacity is used until the last finish"
                        + (resource.isSingle() ? "" : "\nGreatest use " + steps.max())
                        + (resource.isMachine() ? "\nSkills: " + String.join(", ", resource.skills()) : ""));
    }

    /** Marks where a schedule that was edited by hand needs more than there is. */
    void shadeExcess(ChartCanvas canvas, TimeScale scale, Box box) {
        excess.shadeAbove(0, canvas, scale, box, Ink.ALERT_WASH);
        excess.shadeAbove(0, canvas, scale, new Box(0, box.y(), scale.width(), 3), Ink.ALERT);
    }

    @Override
    public void paintLabel(ChartCanvas canvas, Box box) {
        Track.caption(canvas, box, resource.name(), share + " used", Long.toString((long) highest()));
        canvas.hit(box, hit());
    }

    @Override
    public void paintPlot(ChartCanvas canvas, TimeScale scale, Box box) {
        DoubleUnaryOperator y = Track.levels(box, 0, highest());
        shadeExcess(canvas, scale, box);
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

    private double highest() {
        return Math.max(capacity.max(), use.max());
    }
}

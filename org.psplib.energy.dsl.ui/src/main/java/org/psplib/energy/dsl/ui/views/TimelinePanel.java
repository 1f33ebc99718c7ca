package org.psplib.energy.dsl.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.Chart;
import org.psplib.energy.report.chart.GanttChart;
import org.psplib.energy.report.chart.GanttRows;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.Legend;
import org.psplib.energy.report.chart.ScheduleCharts;
import org.psplib.energy.report.chart.TimeChart;
import org.psplib.energy.report.chart.TimeScale;

/** The time axis, the Gantt chart and the profiles. They zoom and pan together, and scroll up and down apart. */
final class TimelinePanel {
    static final double ZOOM_STEP = 1.5;

    private static final int AXIS_HEIGHT = 22;
    private static final int LEAST_HEIGHT = 40;
    private static final int SCROLL_STEPS = 1_000_000;

    private record Drawn(ScheduleCharts charts, GanttChart gantt, TimeChart profiles, Legend legend, int labelWidth) {}

    private final Composite control;
    private final SashForm split;
    private final ChartWidget header;
    private final ChartWidget gantt;
    private final ChartWidget profiles;
    private final Consumer<Hit> opened;
    private Optional<Drawn> drawn = Optional.empty();
    private Chart insteadOfSchedule = (canvas, area) -> {};
    private GanttChart.Look look = GanttChart.Look.DEFAULT;
    private Optional<TimeScale> zoomed = Optional.empty();
    private Optional<GanttRows.Grouping> chosenGrouping = Optional.empty();
    private Consumer<GanttRows.Grouping> regrouped = grouping -> {};
    private Runnable selectionChanged = () -> {};
    private int[] chosenWeights;
    private Optional<TimeScale> held = Optional.empty();
    private boolean revealsSelected;

    TimelinePanel(Composite parent, Consumer<Hit> opened) {
        this.opened = opened;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        header = new ChartWidget(control, SWT.NO_FOCUS);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 2 * AXIS_HEIGHT).applyTo(header.control());
        split = new SashForm(control, SWT.VERTICAL | SWT.SMOOTH);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
        gantt = new ChartWidget(split, SWT.V_SCROLL);
        profiles = new ChartWidget(split, SWT.V_SCROLL | SWT.H_SCROLL);
        split.setWeights(1, 1);
        chosenWeights = split.getWeights();
    }

    /** Connects painting, mouse and keys. */
    void wire() {
        header.onPaint((canvas, area) -> drawn.ifPresent(now -> {
            Box legend = new Box(6, 0, area.width() - 6, area.height() - AXIS_HEIGHT);
            now.legend().paint(canvas, legend);
            paint(
                    canvas,
                    new Box(0, legend.height(), area.width(), AXIS_HEIGHT),
                    now.charts().axis(),
                    TimeChart.Rows.all(AXIS_HEIGHT));
            if (held.isEmpty()) {
                header.askForHeight(now.legend().heightAt(legend.width(), canvas) + AXIS_HEIGHT);
            }
        }));
        gantt.onPaint((canvas, area) -> drawn.ifPresentOrElse(
                now -> paint(canvas, area, now.gantt(), rowsOf(gantt, now.gantt())),
                () -> canvas.within(area, 0, gantt.scrolled(), () -> insteadOfSchedule.paint(canvas, area))));
        profiles.onPaint((canvas, area) ->
                drawn.ifPresent(now -> paint(canvas, area, now.profiles(), rowsOf(profiles, now.profiles()))));
        for (ChartWidget widget : List.of(header, gantt, profiles)) {
            widget.onClick(this::click);
            widget.onDragSideways(this::pan);
            widget.control().addListener(SWT.MouseVerticalWheel, this::wheel);
            widget.control().addListener(SWT.MouseHorizontalWheel, event -> {
                event.doit = false;
                pan(-20 * event.count);
            });
            widget.control().addListener(SWT.KeyDown, this::key);
        }
        gantt.control().addListener(SWT.MenuDetect, event -> {
            Point at = gantt.control().toControl(event.x, event.y);
            gantt.regionAt(at.x, at.y)
                    .filter(region ->
                            event.detail == SWT.MENU_MOUSE && region.hit().kind() == Hit.Kind.ACTIVITY)
                    .ifPresent(region -> highlight(OptionalInt.of(region.hit().index())));
        });
        ScrollBar bar = profiles.control().getHorizontalBar();
        bar.addListener(
                SWT.Selection,
                event -> setScale(
                        scale().startingAt(whole().from() + whole().length() * bar.getSelection() / SCROLL_STEPS)));
        split.addListener(SWT.Resize, event -> share());
    }

    Composite control() {
        return control;
    }

    ChartWidget gantt() {
        return gantt;
    }

    ChartWidget profiles() {
        return profiles;
    }

    /** Shows a schedule. A better one of the same run keeps the zoom, the scrolling and the selection. */
    void show(ScheduleCharts charts, boolean sameRun) {
        if (!sameRun) {
            look = new GanttChart.Look(
                    chosenGrouping
                            .filter(chosen -> chosen.suits(charts.project()))
                            .orElse(GanttRows.Grouping.usualFor(charts.project())),
                    look.links(),
                    OptionalInt.empty());
            regrouped.accept(look.grouping());
            zoomed = Optional.empty();
            gantt.scrollTo(0);
        }
        drawn = Optional.of(
                new Drawn(charts, charts.gantt(look), charts.profiles(), charts.legend(), charts.labelWidth()));
        share();
        setScale(scale());
        if (revealsSelected) {
            revealsSelected = false;
            select(look.selected());
        }
    }

    OptionalInt selected() {
        return look.selected();
    }

    void onSelect(Runnable action) {
        selectionChanged = action;
    }

    /** Selects an activity without scrolling. */
    void highlight(OptionalInt activity) {
        setLook(new GanttChart.Look(look.grouping(), look.links(), activity));
        selectionChanged.run();
    }

    /** For an edit whose chart is still being prepared. */
    void revealSelectedNextTime() {
        revealsSelected = true;
    }

    /** While a bar is dragged, the scale and the heights stay as they are, so that nothing moves under the mouse. */
    void holdLayout(boolean hold) {
        held = hold ? Optional.of(scale()) : Optional.empty();
    }

    boolean isInPlot(int x) {
        return x >= labelWidth();
    }

    /** For a height in the Gantt widget, the resource whose row lies there now. Later edits do not change the answers. */
    IntFunction<OptionalInt> resourceRows() {
        GanttChart chart = drawn.orElseThrow().gantt();
        double height = chart.heightWithin(gantt.area().height());
        return y -> chart.resourceAt(y + gantt.scrolled(), height);
    }

    void showInstead(Chart message, double height) {
        insteadOfSchedule = message;
        drawn = Optional.empty();
        zoomed = Optional.empty();
        share();
        gantt.setContentHeight(height);
        setScale(scale());
    }

    /** Until the user chooses a grouping, each run gets the one that suits its size. */
    void onRegroup(Consumer<GanttRows.Grouping> action) {
        regrouped = action;
    }

    void groupBy(GanttRows.Grouping grouping) {
        chosenGrouping = Optional.of(grouping);
        regrouped.accept(grouping);
        setLook(new GanttChart.Look(grouping, look.links(), look.selected()));
        share();
    }

    void showLinks(boolean links) {
        setLook(new GanttChart.Look(look.grouping(), links, look.selected()));
    }

    /** About the selected activity if it is in view, else about the middle. */
    void zoom(double factor) {
        double x = selectedBar()
                .map(Box::middleX)
                .filter(middle -> middle >= 0 && middle <= scale().width())
                .orElse(scale().width() / 2);
        setScale(scale().zoomed(factor, x));
    }

    void fit() {
        setScale(whole());
    }

    TimeScale scale() {
        return held.or(() -> zoomed.map(scale -> scale.inside(whole()))).orElseGet(this::whole);
    }

    private TimeScale whole() {
        return TimeScale.whole(
                drawn.map(now -> now.charts().axis().end()).orElse(1L),
                Math.max(50, gantt.area().width() - labelWidth()));
    }

    private int labelWidth() {
        return drawn.map(Drawn::labelWidth).orElse(0);
    }

    private void setScale(TimeScale wanted) {
        TimeScale whole = whole();
        TimeScale scale = wanted.inside(whole);
        if (held.isEmpty()) {
            zoomed = scale.equals(whole) ? Optional.empty() : Optional.of(scale);
        }
        int thumb = (int) Math.max(1, SCROLL_STEPS * scale.length() / whole.length());
        profiles.control()
                .getHorizontalBar()
                .setValues(
                        (int) (SCROLL_STEPS * (scale.from() - whole.from()) / whole.length()),
                        0,
                        SCROLL_STEPS,
                        thumb,
                        Math.max(1, thumb / 10),
                        thumb);
        List.of(header, gantt, profiles).forEach(widget -> widget.control().redraw());
    }

    private void setLook(GanttChart.Look changed) {
        look = changed;
        drawn = drawn.map(now ->
                new Drawn(now.charts(), now.charts().gantt(changed), now.profiles(), now.legend(), now.labelWidth()));
        gantt.control().redraw();
    }

    /** Divides the height by what each chart needs, until the user has moved the sash. */
    private void share() {
        split.setMaximizedControl(drawn.isEmpty() ? gantt.control() : null);
        int height = split.getClientArea().height;
        if (drawn.isEmpty() || held.isPresent() || height < 20 || !Arrays.equals(chosenWeights, split.getWeights())) {
            return;
        }
        double rows = drawn.get().gantt().roomyHeight();
        double tracks = drawn.get().profiles().heightWithin(0)
                + profiles.control().getSize().y
                - profiles.area().height()
                + split.getSashWidth();
        double below = rows + tracks <= height
                ? height - drawn.get().gantt().heightWithin(height * rows / (rows + tracks)) - split.getSashWidth()
                : Math.min(tracks, Math.max(height - rows - split.getSashWidth(), 0.45 * height));
        split.setWeights((int) Math.max(LEAST_HEIGHT, height - below), (int) Math.max(LEAST_HEIGHT, below));
        chosenWeights = split.getWeights();
    }

    private static TimeChart.Rows rowsOf(ChartWidget widget, TimeChart chart) {
        double height = chart.heightWithin(widget.area().height());
        widget.setContentHeight(height);
        return new TimeChart.Rows(
                height, widget.scrolled(), widget.scrolled() + widget.area().height());
    }

    private void paint(SwtCanvas canvas, Box area, TimeChart chart, TimeChart.Rows rows) {
        int labels = labelWidth();
        TimeScale scale = scale();
        canvas.within(
                new Box(0, area.y(), labels, area.height()),
                0,
                rows.top(),
                () -> chart.paintLabels(canvas, labels, rows));
        canvas.within(
                new Box(labels, area.y(), scale.width(), area.height()),
                0,
                rows.top(),
                () -> chart.paintPlot(canvas, scale, rows));
    }

    private void click(Hit hit) {
        if (hit.kind() == Hit.Kind.ACTIVITY) {
            highlight(OptionalInt.of(hit.index()));
        }
        opened.accept(hit);
    }

    private Optional<Box> selectedBar() {
        return drawn.filter(now -> look.selected().isPresent())
                .map(now -> now.gantt()
                        .barOf(
                                look.selected().getAsInt(),
                                scale(),
                                now.gantt().heightWithin(gantt.area().height())));
    }

    /** Selects an activity and brings its bar into view. */
    private void select(OptionalInt activity) {
        highlight(activity);
        selectedBar().ifPresent(bar -> {
            gantt.scrollTo(Math.min(
                    bar.y() - 4,
                    Math.max(gantt.scrolled(), bar.bottom() + 4 - gantt.area().height())));
            if (bar.right() < 0 || bar.x() > scale().width()) {
                setScale(scale().startingAt(
                                (double) drawn.orElseThrow().charts().schedule().start(activity.getAsInt())
                                        - scale().length() / 4));
            }
        });
    }

    private void pan(int pixels) {
        setScale(scale().startingAt(scale().slotAt(pixels)));
    }

    private void wheel(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            setScale(scale().zoomed(
                            Math.pow(ZOOM_STEP, Math.signum(event.count) / 2.0), Math.max(0, event.x - labelWidth())));
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            event.doit = false;
            pan(-20 * event.count);
        }
    }

    private void key(Event event) {
        if (!event.doit) {
            // An edit has taken the key.
            return;
        }
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoom(ZOOM_STEP);
            case '-' -> zoom(1 / ZOOM_STEP);
            case '0' -> fit();
            case SWT.ARROW_LEFT -> pan(-80);
            case SWT.ARROW_RIGHT -> pan(80);
            case SWT.ARROW_UP -> step(-1);
            case SWT.ARROW_DOWN -> step(1);
            case SWT.PAGE_UP -> step(-10);
            case SWT.PAGE_DOWN -> step(10);
            case SWT.ESC -> select(OptionalInt.empty());
            case SWT.CR ->
                look.selected().ifPresent(activity -> opened.accept(new Hit(Hit.Kind.ACTIVITY, activity, () -> "")));
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    private void step(int rows) {
        drawn.ifPresent(now -> select(now.gantt().neighbour(rows)));
    }
}

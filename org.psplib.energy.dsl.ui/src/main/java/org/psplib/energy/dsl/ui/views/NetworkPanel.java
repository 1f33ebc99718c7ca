package org.psplib.energy.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.psplib.energy.model.Link;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.chart.Legend;
import org.psplib.energy.report.chart.Mark;

/** Shows a network with zoom and scrolling. Until the user zooms, the whole of it is fitted in. */
final class NetworkPanel {
    private static final double ZOOM_STEP = 1.3;
    private static final double MOST_ZOOM = 2;
    private static final double LEGEND_HEIGHT = 20;

    private final ChartWidget widget;
    private Optional<NetworkChart> chart = Optional.empty();
    private String hint = "";
    private OptionalDouble chosenZoom = OptionalDouble.empty();
    private OptionalInt selected = OptionalInt.empty();

    NetworkPanel(Composite parent) {
        widget = new ChartWidget(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        widget.onPaint((canvas, area) -> chart.ifPresentOrElse(
                shown -> paint(canvas, shown), () -> ChartWidget.hint(canvas, area, List.of(hint))));
        widget.onDragSideways(pixels -> sideways().setSelection(sideways().getSelection() + pixels));
        widget.control().addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                event.doit = false;
                zoomAbout(Math.signum(event.count), event.x, event.y);
            }
        });
        widget.control().addListener(SWT.KeyDown, event -> {
            switch (event.character) {
                case '+', '=' -> zoom(1);
                case '-' -> zoom(-1);
                case '0' -> fit();
                default -> event.doit = true;
            }
        });
    }

    ChartWidget widget() {
        return widget;
    }

    Optional<NetworkChart> chart() {
        return chart;
    }

    void show(Optional<NetworkChart> next, String hintIfNone) {
        Function<NetworkChart, String> name = shown -> shown.network().project().name();
        if (!next.map(name).equals(chart.map(name))) {
            chosenZoom = OptionalDouble.empty();
        }
        chart = next;
        hint = hintIfNone;
        widget.control().redraw();
    }

    /** Marks an activity, and scrolls to it if it is out of view. */
    void select(OptionalInt activity) {
        if (!activity.equals(selected)) {
            selected = activity;
            chart.map(shown -> shown.layout().nodes().get(activity.orElse(-1)))
                    .map(currentZoom()::of)
                    .filter(box -> !view().contains(box.middleX(), box.middleY()))
                    .ifPresent(
                            box -> scrollTo(box.middleX() - view().width() / 2, box.middleY() - view().height() / 2));
            widget.control().redraw();
        }
    }

    void zoom(int steps) {
        zoomAbout(steps, view().width() / 2, view().height() / 2);
    }

    void fit() {
        chosenZoom = OptionalDouble.empty();
        widget.control().redraw();
    }

    private void zoomAbout(double steps, double x, double y) {
        NetworkChart.Zoom before = currentZoom();
        Box view = view();
        double wanted = Math.min(MOST_ZOOM, before.least() * Math.pow(ZOOM_STEP, steps));
        chosenZoom = wanted <= fittingZoom().least() ? OptionalDouble.empty() : OptionalDouble.of(wanted);
        NetworkChart.Zoom after = currentZoom();
        scrollTo(
                (view.x() + x) * after.across() / before.across() - x,
                (view.y() + y) * after.down() / before.down() - y);
    }

    private void scrollTo(double left, double top) {
        setRanges();
        sideways().setSelection((int) Math.max(0, left));
        widget.scrollTo(top);
    }

    private void setRanges() {
        chart.map(NetworkChart::layout).ifPresent(layout -> {
            ChartWidget.setRange(
                    sideways(),
                    layout.width() * currentZoom().across(),
                    widget.area().width());
            widget.setContentHeight(layout.height() * currentZoom().down() + LEGEND_HEIGHT);
        });
    }

    private ScrollBar sideways() {
        return widget.control().getHorizontalBar();
    }

    private NetworkChart.Zoom currentZoom() {
        NetworkChart.Zoom fitting = fittingZoom();
        return new NetworkChart.Zoom(
                Math.max(fitting.across(), chosenZoom.orElse(0)), Math.max(fitting.down(), chosenZoom.orElse(0)));
    }

    private NetworkChart.Zoom fittingZoom() {
        Box area = widget.area();
        DoubleUnaryOperator sensible = zoom -> Math.max(0.002, Math.min(1.1, zoom));
        return chart.map(NetworkChart::layout)
                .map(layout -> new NetworkChart.Zoom(
                        sensible.applyAsDouble(area.width() / layout.width()),
                        sensible.applyAsDouble((area.height() - LEGEND_HEIGHT) / layout.height())))
                .orElse(new NetworkChart.Zoom(1, 1));
    }

    /** What can be seen of the zoomed picture. One that is smaller than the widget lies in its middle. */
    private Box view() {
        Box area = widget.area();
        double height = area.height() - LEGEND_HEIGHT;
        double spareX = area.width()
                - chart.map(shown -> shown.layout().width()).orElse(0.0)
                        * currentZoom().across();
        double spareY = height
                - chart.map(shown -> shown.layout().height()).orElse(0.0)
                        * currentZoom().down();
        return new Box(
                spareX > 0 ? -spareX / 2 : sideways().getSelection(),
                spareY > 0 ? -spareY / 2 : widget.scrolled(),
                area.width(),
                height);
    }

    private void paint(SwtCanvas canvas, NetworkChart shown) {
        setRanges();
        Box view = view();
        canvas.within(
                new Box(0, 0, view.width(), view.height()),
                view.x(),
                view.y(),
                () -> shown.paint(canvas, view, currentZoom(), selected));
        List<Legend.Entry> entries = new ArrayList<>();
        entries.add(
                shown.network().hasCycle()
                        ? new Legend.Entry("cycle", Ink.ALERT, Mark.BOX)
                        : new Legend.Entry("critical", Ink.ACCENT, Mark.BOX));
        if (!shown.network().project().links().stream().allMatch(Link::isPlain)) {
            entries.add(new Legend.Entry("lag or other kind", Ink.LINK, Mark.DASHES));
        }
        Legend.of(entries).paint(canvas, new Box(6, view.height(), view.width() - 6, LEGEND_HEIGHT));
    }
}

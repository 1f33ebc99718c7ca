package org.psplib.energy.dsl.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.Ink;

/** A control that shows a chart, with tooltips, clicks, dragging, and a vertical scroll bar where its style has one. */
final class ChartWidget {
    private static final int DRAG_PIXELS = 4;

    /** Takes over a drag that begins on a region; other drags pan the chart. */
    interface Drag {
        /** Returns whether it takes this one. */
        boolean begin(Hit hit, int x, int y);

        void move(int x, int y);

        void end();
    }

    private final Canvas control;
    private final SwtCanvas.Type type;
    private BiConsumer<SwtCanvas, Box> painter = (canvas, area) -> {};
    private Consumer<Hit> clicked = hit -> {};
    private IntConsumer draggedSideways = pixels -> {};
    private List<SwtCanvas.Region> regions = List.of();
    private Optional<Point> pressed = Optional.empty();
    private boolean dragging;
    private Optional<Drag> drag = Optional.empty();
    private Optional<Drag> taken = Optional.empty();

    ChartWidget(Composite parent, int style) {
        control = new Canvas(parent, style | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        var fonts = new LocalResourceManager(JFaceResources.getResources(), control);
        // Charts are laid out for text 12 pixels high; a point is a pixel on macOS, and four thirds of one elsewhere.
        FontDescriptor font =
                FontDescriptor.createFrom(JFaceResources.getDialogFont()).setHeight(Platform.OS.isMac() ? 12 : 9);
        type = new SwtCanvas.Type(fonts.create(font), fonts.create(font.setStyle(SWT.BOLD)), new HashMap<>());
        control.addListener(SWT.Paint, event -> paint(event.gc));
        control.addListener(SWT.MouseDown, this::press);
        control.addListener(SWT.MouseMove, this::move);
        control.addListener(SWT.MouseUp, this::release);
        Stream.of(control.getVerticalBar(), control.getHorizontalBar())
                .filter(Objects::nonNull)
                .forEach(bar -> {
                    bar.setValues(0, 0, 1, 1, 1, 1);
                    bar.addListener(SWT.Selection, event -> control.redraw());
                });
    }

    /** A line of muted text in the middle of an area, for a view that has nothing to show. */
    static void hint(ChartCanvas canvas, Box area, List<String> lines) {
        List<String> wrapped = lines.stream()
                .flatMap(line -> wrap(canvas, line, area.width() - 24).stream())
                .toList();
        double y = Math.max(area.y() + 14, area.middleY() - 10.0 * wrapped.size());
        for (String line : wrapped) {
            canvas.text(line, area.middleX(), y, ChartCanvas.Align.MIDDLE, Ink.MUTED);
            y += 20;
        }
    }

    static List<String> wrap(ChartCanvas canvas, String text, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split("\\s+", -1)) {
            if (!line.isEmpty() && canvas.widthOf(line + " " + word) > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }

    Canvas control() {
        return control;
    }

    Box area() {
        Rectangle area = control.getClientArea();
        return new Box(0, 0, area.width, area.height);
    }

    void onPaint(BiConsumer<SwtCanvas, Box> action) {
        painter = action;
        new HitTip(this).activate();
    }

    void onClick(Consumer<Hit> action) {
        clicked = action;
    }

    void onDrag(Drag handler) {
        drag = Optional.of(handler);
    }

    boolean isDragging() {
        return pressed.isPresent() && dragging;
    }

    void onDragSideways(IntConsumer action) {
        draggedSideways = action;
    }

    int scrolled() {
        return control.getVerticalBar() == null ? 0 : control.getVerticalBar().getSelection();
    }

    void scrollTo(double top) {
        if (control.getVerticalBar() != null) {
            control.getVerticalBar().setSelection((int) Math.max(0, top));
        }
        control.redraw();
    }

    /** For a widget in a grid, whose height depends on what it has just measured. */
    void askForHeight(double height) {
        GridData place = (GridData) control.getLayoutData();
        if (place.heightHint != (int) height) {
            place.heightHint = (int) height;
            control.requestLayout();
        }
    }

    void setContentHeight(double height) {
        setRange(control.getVerticalBar(), height, area().height());
    }

    static void setRange(ScrollBar bar, double content, double window) {
        int thumb = (int) Math.max(1, window);
        int maximum = (int) Math.max(thumb, content);
        if (bar.getMaximum() != maximum || bar.getThumb() != thumb) {
            bar.setValues(Math.min(bar.getSelection(), maximum - thumb), 0, maximum, thumb, 24, thumb);
        }
    }

    /** The hit regions of the last painting. */
    List<SwtCanvas.Region> regions() {
        return regions;
    }

    Optional<SwtCanvas.Region> regionAt(int x, int y) {
        return regions.stream().filter(region -> region.box().contains(x, y)).reduce((earlier, later) -> later);
    }

    void paint(GC gc) {
        // The theme colours the parent; its brightness tells which palette fits.
        boolean dark = control.getParent().getBackground().getRGB().getHSB()[2] < 0.5;
        SwtCanvas canvas = new SwtCanvas(gc, type, dark, area());
        canvas.fill(area(), Ink.PAPER);
        painter.accept(canvas, area());
        regions = canvas.regions();
        paintScrollCue(canvas);
    }

    /** Overlay scroll bars stay hidden until the mouse comes, and a chart that is cut off would look complete. */
    private void paintScrollCue(SwtCanvas canvas) {
        ScrollBar bar = control.getVerticalBar();
        if (bar != null
                && control.getScrollbarsMode() == SWT.SCROLLBAR_OVERLAY
                && bar.getMaximum() > bar.getThumb() + 2) {
            double height = area().height();
            double thumb = Math.max(16, height * bar.getThumb() / bar.getMaximum());
            canvas.fill(
                    new Box(
                            area().right() - 4,
                            (height - thumb) * bar.getSelection() / (bar.getMaximum() - bar.getThumb()),
                            3,
                            thumb),
                    Ink.LINK);
        }
    }

    private void press(Event event) {
        if (event.button == 1) {
            pressed = Optional.of(new Point(event.x, event.y));
            dragging = false;
            control.setFocus();
        }
    }

    private void move(Event event) {
        if (pressed.isPresent() && (event.stateMask & SWT.BUTTON1) != 0) {
            int across = pressed.get().x - event.x;
            int down = pressed.get().y - event.y;
            if (!dragging && Math.abs(across) + Math.abs(down) > DRAG_PIXELS) {
                dragging = true;
                Point origin = pressed.get();
                taken = regionAt(origin.x, origin.y)
                        .flatMap(region -> drag.filter(handler -> handler.begin(region.hit(), origin.x, origin.y)));
            }
            if (taken.isPresent()) {
                taken.get().move(event.x, event.y);
            } else if (dragging) {
                pressed = Optional.of(new Point(event.x, event.y));
                draggedSideways.accept(across);
                scrollTo(scrolled() + down);
            }
        } else {
            boolean leadsOn = regionAt(event.x, event.y)
                    .filter(region -> region.hit().kind() != Hit.Kind.NOTE)
                    .isPresent();
            control.setCursor(leadsOn ? control.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        }
    }

    private void release(Event event) {
        if (event.button == 1 && pressed.isPresent() && !dragging) {
            regionAt(event.x, event.y).ifPresent(region -> clicked.accept(region.hit()));
        }
        pressed = Optional.empty();
        taken.ifPresent(Drag::end);
        taken = Optional.empty();
    }
}

package org.psplib.energy.dsl.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.Ink;

/** Paints charts on a GC, and notes their hit regions. It owns no handle: colours need none, and fonts are lent. */
final class SwtCanvas implements ChartCanvas {
    /** A hit region, in the widget's pixels. */
    record Region(Box box, Hit hit) {}

    /** The plain and the bold font of a widget, with the widths of the texts measured so far. */
    record Type(Font plain, Font bold, Map<String, Integer> widths) {}

    private static final int MOST_WIDTHS = 20_000;
    /** Windows and X11 fail on coordinates far beyond any screen. */
    private static final int FAR = 16_000;

    private final GC gc;
    private final Type type;
    private final boolean dark;
    private final int lineHeight;
    private final List<Region> regions = new ArrayList<>();
    private Box clip;
    private double shiftX;
    private double shiftY;

    SwtCanvas(GC gc, Type type, boolean dark, Box area) {
        this.gc = gc;
        this.type = type;
        this.dark = dark;
        clip = area;
        gc.setAntialias(SWT.ON);
        gc.setFont(type.plain());
        lineHeight = gc.getFontMetrics().getHeight();
    }

    List<Region> regions() {
        return regions;
    }

    /** Paints inside a window of the widget, at whose top left lies the given point of the chart. */
    void within(Box window, double left, double top, Runnable painter) {
        Box outer = clip;
        Rectangle outerClipping = gc.getClipping();
        clip = window;
        shiftX = window.x() - left;
        shiftY = window.y() - top;
        gc.setClipping(outerClipping.intersection(
                new Rectangle((int) window.x(), (int) window.y(), (int) window.width(), (int) window.height())));
        painter.run();
        gc.setClipping(outerClipping);
        clip = outer;
        shiftX = 0;
        shiftY = 0;
    }

    @Override
    public void fill(Box box, Ink ink) {
        use(ink);
        gc.fillRectangle(pixelsOf(box));
    }

    @Override
    public void bar(Box box, Ink ink) {
        Rectangle pixels = pixelsOf(box);
        use(ink);
        if (pixels.width < 6) {
            gc.fillRectangle(pixels);
        } else {
            gc.fillRoundRectangle(pixels.x, pixels.y, pixels.width, pixels.height, 6, 6);
        }
    }

    @Override
    public void dot(double x, double y, double radius, Ink ink) {
        int size = (int) Math.ceil(radius);
        use(ink);
        gc.fillOval(pixel(x + shiftX) - size, pixel(y + shiftY) - size, 2 * size, 2 * size);
    }

    @Override
    public void line(Ink ink, Pen pen, double... points) {
        use(ink);
        gc.setLineWidth(pen == Pen.THICK ? 2 : 1);
        gc.setLineDash(pen == Pen.DASHED ? new int[] {4, 3} : null);
        gc.drawPolyline(pixelsOf(points));
    }

    @Override
    public void polygon(Ink ink, double... points) {
        use(ink);
        gc.fillPolygon(pixelsOf(points));
    }

    @Override
    public void text(String text, double x, double y, Align align, Ink ink) {
        double left =
                switch (align) {
                    case START, HEADING -> x;
                    case MIDDLE -> x - widthOf(text) / 2;
                    case END -> x - widthOf(text);
                };
        use(ink);
        if (align == Align.HEADING) {
            gc.setFont(type.bold());
        }
        gc.drawString(text, pixel(left + shiftX), pixel(y + shiftY - lineHeight / 2.0), true);
        if (align == Align.HEADING) {
            gc.setFont(type.plain());
        }
    }

    @Override
    public double widthOf(String text) {
        if (type.widths().size() > MOST_WIDTHS) {
            type.widths().clear();
        }
        return type.widths().computeIfAbsent(text, unknown -> gc.stringExtent(unknown).x);
    }

    @Override
    public void hit(Box box, Hit hit) {
        double left = Math.max(clip.x(), box.x() + shiftX);
        double top = Math.max(clip.y(), box.y() + shiftY);
        Box seen = new Box(
                left,
                top,
                Math.min(clip.right(), box.right() + shiftX) - left,
                Math.min(clip.bottom(), box.bottom() + shiftY) - top);
        if (seen.width() > 0 && seen.height() > 0) {
            regions.add(new Region(seen, hit));
        }
    }

    private void use(Ink ink) {
        int rgb = ink.rgb(dark);
        Color colour = new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
        gc.setForeground(colour);
        gc.setBackground(colour);
        gc.setAlpha((int) Math.round(255 * ink.opacity()));
    }

    private Rectangle pixelsOf(Box box) {
        int left = pixel(box.x() + shiftX);
        int top = pixel(box.y() + shiftY);
        return new Rectangle(
                left,
                top,
                Math.max(1, pixel(box.right() + shiftX) - left),
                Math.max(1, pixel(box.bottom() + shiftY) - top));
    }

    private int[] pixelsOf(double[] points) {
        int[] pixels = new int[points.length];
        Arrays.setAll(pixels, index -> pixel(points[index] + (index % 2 == 0 ? shiftX : shiftY)));
        return pixels;
    }

    private static int pixel(double coordinate) {
        return (int) Math.round(Math.max(-FAR, Math.min(FAR, coordinate)));
    }
}

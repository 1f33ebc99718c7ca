package org.psplib.energy.report.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** One quantity over time, in a strip below the Gantt chart. */
interface Track {
    /** The least height that reads well. */
    double height();

    List<Legend.Entry> legend();

    void paintLabel(ChartCanvas canvas, Box box);

    void paintPlot(ChartCanvas canvas, TimeScale scale, Box box);

    /** Maps values from low to high onto a strip, with a little room above and below. */
    static DoubleUnaryOperator levels(Box box, double low, double high) {
        double range = high > low ? high - low : 1;
        return value -> box.bottom() - 3 - (value - low) / range * (box.height() - 9);
    }

    /** The name on the left and, where there is room, a remark below it; the top value on the right. */
    static void caption(ChartCanvas canvas, Box box, String name, String remark, String top) {
        double y = box.y() + Math.min(10, box.height() / 2);
        canvas.text(top, box.right() - 4, y, ChartCanvas.Align.END, Ink.MUTED);
        canvas.text(
                canvas.shorten(name, box.width() - 18 - canvas.widthOf(top)), 8, y, ChartCanvas.Align.START, Ink.TEXT);
        if (box.height() >= 32) {
            canvas.text(canvas.shorten(remark, box.width() - 12), 8, y + 14, ChartCanvas.Align.START, Ink.MUTED);
        }
    }
}

package org.psplib.energy.report.chart;

import java.util.function.Supplier;
import org.psplib.energy.model.Period;

/** One row of a Gantt chart on a canvas, and where times lie in it. */
record RowArea(ChartCanvas canvas, TimeScale scale, double top, double height) {
    /** A mark narrower than this has no tooltip, since the mouse could not find it. */
    private static final double LEAST_HIT = 3;

    private static final double BEYOND_EDGE = 8;

    /** The place of a bar, which is never too thin to see. */
    static Box barOf(Period period, TimeScale scale, double top, double height) {
        double left = scale.x(period.from());
        double inset = height < 14 ? 0.5 : height < 20 ? 1.5 : 3.5;
        return new Box(left, top + inset, Math.max(2, scale.x(period.to()) - left - 1), height - 2 * inset);
    }

    Box barOf(Period period) {
        return barOf(period, scale, top, height);
    }

    Box whole() {
        return new Box(0, top, scale.width(), height);
    }

    boolean shows(Box box) {
        return box.right() >= -BEYOND_EDGE && box.x() <= scale.width() + BEYOND_EDGE;
    }

    /** Paints a mark over a period, if that is in view. */
    void mark(Period period, Mark mark, Ink ink, Supplier<String> tooltip) {
        Box box = barOf(period);
        if (period.length() > 0 && shows(box)) {
            mark.paint(canvas, box, ink);
            if (box.width() >= LEAST_HIT) {
                canvas.hit(box, Hit.note(tooltip));
            }
        }
    }
}

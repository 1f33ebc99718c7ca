package org.psplib.energy.report.chart;

import org.psplib.energy.report.chart.ChartCanvas.Pen;

/** The shapes that stand for something. The charts and their legend paint them with the same code. */
public enum Mark {
    BOX,
    LINE,
    THIN_LINE,
    DASHES,
    DOT,
    OUTLINE,
    DASHED_OUTLINE,
    HATCHED,
    RAMP,
    BOTTOM_STRIPE,
    TOP_STRIPE,
    FLAG;

    private static final double STRIPE = 3;
    private static final double TOOTH = 3;
    private static final int MOST_TEETH = 200;

    void paint(ChartCanvas canvas, Box box, Ink ink) {
        double left = box.x();
        double right = box.right();
        double top = box.y();
        double bottom = box.bottom();
        double middle = box.middleY();
        switch (this) {
            case BOX -> canvas.bar(box, ink);
            case LINE -> canvas.line(ink, Pen.THICK, left, middle, right, middle);
            case THIN_LINE -> canvas.line(ink, Pen.THIN, left, middle, right, middle);
            case DASHES -> canvas.line(ink, Pen.DASHED, left, middle, right, middle);
            case DOT -> canvas.dot(box.middleX(), middle, 4, ink);
            case OUTLINE -> outline(canvas, box, ink, Pen.THICK);
            case DASHED_OUTLINE -> outline(canvas, box, ink, Pen.DASHED);
            case HATCHED ->
                hatch(canvas, new Box(left, top + 1, box.width(), Math.max(2, box.height() - STRIPE - 2)), ink);
            case RAMP -> canvas.polygon(ink, left, bottom, left, bottom - STRIPE, right, top, right, bottom);
            case BOTTOM_STRIPE -> canvas.fill(new Box(left, bottom - STRIPE, box.width(), STRIPE), ink);
            case TOP_STRIPE -> canvas.fill(new Box(left, top, box.width(), STRIPE), ink);
            case FLAG -> {
                double x = box.middleX();
                canvas.line(ink, Pen.THIN, x, top, x, bottom);
                canvas.polygon(ink, x - 4, top, x + 4, top, x, top + 6);
            }
        }
    }

    private static void outline(ChartCanvas canvas, Box box, Ink ink, Pen pen) {
        double left = box.x();
        double top = box.y();
        canvas.line(ink, pen, left, top, box.right(), top, box.right(), box.bottom(), left, box.bottom(), left, top);
    }

    private static void hatch(ChartCanvas canvas, Box box, Ink ink) {
        canvas.fill(box, ink);
        if (box.width() < 2 * TOOTH) {
            return;
        }
        int teeth = (int) Math.max(1, Math.min(MOST_TEETH, box.width() / TOOTH));
        double[] points = new double[2 * (teeth + 1)];
        for (int tooth = 0; tooth <= teeth; tooth++) {
            points[2 * tooth] = box.x() + box.width() * tooth / teeth;
            points[2 * tooth + 1] = box.y() + box.height() * (tooth % 2 == 0 ? 0.8 : 0.2);
        }
        canvas.line(Ink.PAPER, Pen.THIN, points);
    }
}

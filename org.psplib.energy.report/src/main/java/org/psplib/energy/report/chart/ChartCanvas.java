package org.psplib.energy.report.chart;

/** What a chart paints on. Coordinates are pixels from the top left; the canvas clips what falls outside. */
public interface ChartCanvas {
    /** How a line is drawn. */
    enum Pen {
        THIN,
        THICK,
        DASHED
    }

    /** Which point of a text lies at its x. A heading is bold and starts there. */
    enum Align {
        START,
        MIDDLE,
        END,
        HEADING
    }

    void fill(Box box, Ink ink);

    /** A box with rounded corners. */
    void bar(Box box, Ink ink);

    void dot(double x, double y, double radius, Ink ink);

    /** The points are x and y in turn. */
    void line(Ink ink, Pen pen, double... points);

    void polygon(Ink ink, double... points);

    /** One line of text, centred on y. */
    void text(String text, double x, double y, Align align, Ink ink);

    double widthOf(String text);

    /** Gives a region a tooltip and a meaning. Where regions overlap, the later one wins. */
    void hit(Box box, Hit hit);

    /** The text, cut with an ellipsis where it is wider; empty where too little of it would be left. */
    default String shorten(String text, double width) {
        double whole = widthOf(text);
        if (whole <= width) {
            return text;
        }
        for (int keep = (int) (text.codePointCount(0, text.length()) * width / whole); keep > 2; keep--) {
            String cut = text.substring(0, text.offsetByCodePoints(0, keep)) + "…";
            if (widthOf(cut) <= width) {
                return cut;
            }
        }
        return "";
    }
}

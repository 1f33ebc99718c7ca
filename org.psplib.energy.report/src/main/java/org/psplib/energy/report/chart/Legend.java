package org.psplib.energy.report.chart;

import java.util.List;

/** One line that says what the colours mean. Entries that do not fit are left out. */
public record Legend(List<Entry> entries) implements Chart {
    /** The sample beside a label. */
    public enum Mark {
        BOX,
        LINE,
        DASHES
    }

    /** One colour and its meaning. */
    public record Entry(String label, Ink ink, Mark mark) {}

    @Override
    public void paint(ChartCanvas canvas, Box area) {
        double x = area.x();
        double y = area.middleY();
        for (Entry entry : entries) {
            String label = canvas.shorten(entry.label(), 120);
            double end = x + 17 + canvas.widthOf(label);
            if (end > area.right()) {
                return;
            }
            if (entry.mark() == Mark.BOX) {
                canvas.bar(new Box(x + 2, y - 5, 11, 11), entry.ink());
            } else {
                canvas.line(
                        entry.ink(),
                        entry.mark() == Mark.LINE ? ChartCanvas.Pen.THICK : ChartCanvas.Pen.DASHED,
                        x,
                        y,
                        x + 13,
                        y);
            }
            canvas.text(label, x + 17, y, ChartCanvas.Align.START, Ink.MUTED);
            x = end + 12;
        }
    }
}

package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.List;

/** Says what the colours and marks mean, in as many lines as it takes. Each group of entries is kept together. */
public record Legend(List<List<Entry>> groups) implements Chart {
    private static final double LINE = 18;
    private static final double MARGIN = 2;
    private static final double SAMPLE = 17;
    private static final double SPACE = 11;
    private static final double LONGEST_LABEL = 120;

    /** One mark and its name. The meaning, where the name does not say it all, is shown as a tooltip. */
    public record Entry(String label, Ink ink, Mark mark, String meaning) {
        public Entry(String label, Ink ink, Mark mark) {
            this(label, ink, mark, "");
        }
    }

    private record Placed(Entry entry, Box box) {}

    public static Legend of(List<Entry> entries) {
        return new Legend(List.of(entries));
    }

    /** The canvas only measures text. */
    public double heightAt(double width, ChartCanvas canvas) {
        return MARGIN
                + layout(canvas, new Box(0, 0, width, 0)).stream()
                        .mapToDouble(placed -> placed.box().bottom())
                        .max()
                        .orElse(0);
    }

    @Override
    public void paint(ChartCanvas canvas, Box area) {
        for (Placed placed : layout(canvas, area)) {
            Entry entry = placed.entry();
            Box box = placed.box();
            entry.mark().paint(canvas, new Box(box.x() + 1, box.middleY() - 5, 12, 11), entry.ink());
            canvas.text(labelOf(entry, canvas), box.x() + SAMPLE, box.middleY(), ChartCanvas.Align.START, Ink.MUTED);
            if (!entry.meaning().isEmpty()) {
                canvas.hit(box, Hit.note(() -> entry.label() + "\n" + entry.meaning()));
            }
        }
    }

    private List<Placed> layout(ChartCanvas canvas, Box area) {
        List<Placed> placed = new ArrayList<>();
        double x = area.x();
        double y = area.y() + MARGIN;
        for (List<Entry> group : groups) {
            double whole = group.stream()
                    .mapToDouble(entry -> widthOf(entry, canvas) + SPACE)
                    .sum();
            boolean newLine = x + whole > area.right() && whole <= area.width();
            for (Entry entry : group) {
                double width = widthOf(entry, canvas);
                if (x > area.x() && (newLine || x + width > area.right())) {
                    x = area.x();
                    y += LINE;
                }
                newLine = false;
                placed.add(new Placed(entry, new Box(x, y, width, LINE)));
                x += width + SPACE;
            }
        }
        return placed;
    }

    private static double widthOf(Entry entry, ChartCanvas canvas) {
        return SAMPLE + canvas.widthOf(labelOf(entry, canvas));
    }

    private static String labelOf(Entry entry, ChartCanvas canvas) {
        return canvas.shorten(entry.label(), LONGEST_LABEL);
    }
}

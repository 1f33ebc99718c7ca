package org.psplib.energy.report.chart;

import java.util.List;
import java.util.function.BiConsumer;

/** Tracks one above the other. Only those in view are painted. */
final class TrackChart implements TimeChart {
    private static final double MOST_STRETCH = 2;

    private final TimeAxis axis;
    private final List<Track> tracks;
    private final double least;

    TrackChart(TimeAxis axis, List<Track> tracks) {
        this.axis = axis;
        this.tracks = List.copyOf(tracks);
        least = tracks.stream().mapToDouble(Track::height).sum();
    }

    @Override
    public double heightWithin(double offered) {
        return Math.max(least, Math.min(MOST_STRETCH * least, offered));
    }

    @Override
    public void paintLabels(ChartCanvas canvas, double width, Rows rows) {
        forEachInView(canvas, width, rows, (track, box) -> track.paintLabel(canvas, box));
    }

    @Override
    public void paintPlot(ChartCanvas canvas, TimeScale scale, Rows rows) {
        axis.paintGrid(canvas, scale, rows.top(), Math.min(rows.bottom(), rows.height()));
        forEachInView(canvas, scale.width(), rows, (track, box) -> track.paintPlot(canvas, scale, box));
    }

    private void forEachInView(ChartCanvas canvas, double width, Rows rows, BiConsumer<Track, Box> painter) {
        double top = 0;
        for (Track track : tracks) {
            Box box = new Box(0, top, width, track.height() * rows.height() / least);
            if (box.bottom() > rows.top() && top < rows.bottom()) {
                canvas.line(Ink.GRID, ChartCanvas.Pen.THIN, 0, top, width, top);
                painter.accept(track, box);
            }
            top = box.bottom();
        }
    }
}

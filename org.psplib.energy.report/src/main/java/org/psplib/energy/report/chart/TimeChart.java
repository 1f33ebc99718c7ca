package org.psplib.energy.report.chart;

/** Rows over a time axis. Labels and plot are painted apart, so that the plot can scroll while the labels stay. */
public interface TimeChart {
    /** The chart's whole height, and the part of it, from top to bottom, that can be seen and has to be painted. */
    record Rows(double height, double top, double bottom) {
        public static Rows all(double height) {
            return new Rows(height, 0, height);
        }
    }

    /** The height nearest to the one offered at which the chart reads well. */
    double heightWithin(double offered);

    void paintLabels(ChartCanvas canvas, double width, Rows rows);

    void paintPlot(ChartCanvas canvas, TimeScale scale, Rows rows);
}

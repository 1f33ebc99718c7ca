package org.psplib.energy.report.chart;

/** A picture that fits itself into the room it gets. */
@FunctionalInterface
public interface Chart {
    void paint(ChartCanvas canvas, Box area);
}

package org.psplib.energy.report.chart;

/** Maps the slots from {@code from} to {@code to} onto pixels from 0 to {@code width}. */
public record TimeScale(double from, double to, double width) {
    /** Far enough outside to hide line ends and labels, and near enough for any toolkit's coordinates. */
    private static final double OUTSIDE = 400;

    private static final double FEWEST_SLOTS = 2;

    /** All slots up to the end, with a little room on both sides. */
    public static TimeScale whole(long end, double width) {
        double slots = (double) Math.max(1, end);
        double margin = slots * 14 / Math.max(100, width);
        return new TimeScale(-margin, slots + margin, width);
    }

    public double x(long slot) {
        return x((double) slot);
    }

    public double x(double slot) {
        return Math.max(-OUTSIDE, Math.min(width + OUTSIDE, (slot - from) * pixelsPerSlot()));
    }

    public double slotAt(double x) {
        return from + x / pixelsPerSlot();
    }

    public double length() {
        return to - from;
    }

    public double pixelsPerSlot() {
        return Math.max(1, width) / length();
    }

    /** Magnified about the slot at x, which stays in its place. */
    public TimeScale zoomed(double factor, double x) {
        double slots = Math.max(Math.min(FEWEST_SLOTS, length()), length() / factor);
        double start = slotAt(x) - slots * x / Math.max(1, width);
        return new TimeScale(start, start + slots, width);
    }

    public TimeScale startingAt(double slot) {
        return new TimeScale(slot, slot + length(), width);
    }

    /** Moved and, if need be, shrunk to lie inside another scale, whose width it takes. */
    public TimeScale inside(TimeScale outer) {
        if (length() >= outer.length()) {
            return outer;
        }
        double start = Math.max(outer.from, Math.min(from, outer.to - length()));
        return new TimeScale(start, start + length(), outer.width);
    }
}

package org.psplib.energy.report.chart;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.TimeText;

/** The time axis of a schedule: clock times where the project has a start, else elapsed time or slots. */
public final class TimeAxis implements TimeChart {
    private static final double HEIGHT = 22;
    private static final double LABEL_ROOM = 80;
    private static final long DAY = 86_400;
    private static final long[] STEP_SECONDS = {
        1, 5, 15, 30, 60, 300, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, DAY, 2 * DAY, 7 * DAY, 14 * DAY, 28 * DAY
    };
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter DAY_AND_TIME = DateTimeFormatter.ofPattern("EEE HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter YEAR = DateTimeFormatter.ofPattern("d MMM yy", Locale.ENGLISH);

    private final Project project;
    private final long end;

    TimeAxis(Project project, long end) {
        this.project = project;
        this.end = end;
    }

    /** The last slot worth showing: the horizon where every slot is billed or bounded, otherwise the makespan. */
    public long end() {
        return end;
    }

    @Override
    public double heightWithin(double offered) {
        return HEIGHT;
    }

    @Override
    public void paintLabels(ChartCanvas canvas, double width, Rows rows) {
        String caption = QuantityText.of(project)
                .moment(0)
                .filter(start -> !start.toLocalTime().equals(LocalTime.MIDNIGHT))
                .map(start -> "from " + DATE.format(start))
                .orElse(project.clock().isPresent() ? "time" : "slot");
        canvas.text(canvas.shorten(caption, width - 12), 8, HEIGHT / 2, ChartCanvas.Align.START, Ink.MUTED);
        canvas.line(Ink.GRID, ChartCanvas.Pen.THIN, 0, HEIGHT - 1, width, HEIGHT - 1);
    }

    @Override
    public void paintPlot(ChartCanvas canvas, TimeScale scale, Rows rows) {
        canvas.line(Ink.GRID, ChartCanvas.Pen.THIN, 0, HEIGHT - 1, scale.width(), HEIGHT - 1);
        for (Ticks.Tick tick : ticks(scale)) {
            double x = scale.x(tick.value());
            double width = canvas.widthOf(tick.label());
            // A label is never shifted or skipped to make room, so that they stay evenly spaced.
            if (project.clock().isPresent()) {
                canvas.line(Ink.LINK, ChartCanvas.Pen.THIN, x, 4, x, HEIGHT);
                if (x + 4 + width <= scale.width()) {
                    canvas.text(tick.label(), x + 4, HEIGHT / 2 - 1, ChartCanvas.Align.START, Ink.MUTED);
                }
            } else {
                canvas.line(Ink.LINK, ChartCanvas.Pen.THIN, x, HEIGHT - 4, x, HEIGHT);
                if (x - width / 2 >= 0 && x + width / 2 <= scale.width()) {
                    canvas.text(tick.label(), x, HEIGHT / 2 - 1, ChartCanvas.Align.MIDDLE, Ink.MUTED);
                }
            }
        }
    }

    void paintGrid(ChartCanvas canvas, TimeScale scale, double top, double bottom) {
        for (Ticks.Tick tick : ticks(scale)) {
            canvas.line(Ink.GRID, ChartCanvas.Pen.THIN, scale.x(tick.value()), top, scale.x(tick.value()), bottom);
        }
    }

    List<Ticks.Tick> ticks(TimeScale scale) {
        double from = Math.max(0, scale.from());
        double to = Math.min((double) end, scale.to());
        double leastSlots = Math.max(1, LABEL_ROOM / scale.pixelsPerSlot());
        double slotSeconds =
                (double) project.clock().map(clock -> clock.slot().toSeconds()).orElse(0L);
        if (slotSeconds == 0 || slotSeconds * (double) end > 1e17) {
            return Ticks.between(from, to, Math.max(1, leastSlots * (end < 10_000 ? 0.6 : 1.2)));
        }
        double least = leastSlots * slotSeconds;
        long step = Arrays.stream(STEP_SECONDS)
                .filter(seconds -> (double) seconds >= least)
                .findFirst()
                .orElseGet(() -> Math.round(Ticks.roundStep(least / DAY)) * DAY);
        long first = (long) Math.ceil(from * slotSeconds);
        long last = (long) (to * slotSeconds);
        if (QuantityText.of(project).moment(end).isPresent()) {
            ZonedDateTime start = QuantityText.of(project).moment(0).orElseThrow();
            // Slots of whole days follow the calendar, so no change of the clocks moves them.
            return clockTicks(
                    slotSeconds % DAY == 0 ? start.withFixedOffsetZone() : start, first, last, step, slotSeconds);
        }
        return LongStream.rangeClosed((first + step - 1) / step, last / step)
                .mapToObj(
                        count -> new Ticks.Tick((double) (count * step) / slotSeconds, TimeText.elapsed(count * step)))
                .toList();
    }

    /** Ticks lie on round local times, so they stay right on days of 23 and 25 hours. */
    private static List<Ticks.Tick> clockTicks(
            ZonedDateTime start, long first, long last, long step, double slotSeconds) {
        LocalDateTime midnight = start.toLocalDate().atStartOfDay();
        // The clocks may change in view, so look a little to both sides of it.
        long from = Duration.between(midnight, start.plusSeconds(first).toLocalDateTime())
                        .toSeconds()
                - 7200;
        List<Ticks.Tick> ticks = new ArrayList<>();
        for (long at = Math.floorDiv(from, step) * step; at <= from + last - first + 14_400; at += step) {
            LocalDateTime local = midnight.plusSeconds(at);
            for (var offset : start.getZone().getRules().getValidOffsets(local)) {
                long elapsed = local.toEpochSecond(offset) - start.toEpochSecond();
                if (elapsed >= first && elapsed <= last) {
                    // Where no midnight is in view, the first label names the day.
                    boolean namesDay = ticks.isEmpty() && at % DAY + last - elapsed < DAY && step >= 60;
                    String label = at % DAY != 0
                            ? (namesDay
                                    ? DAY_AND_TIME.format(local)
                                    : local.toLocalTime().toString())
                            : (step > 14 * DAY ? YEAR : DATE).format(local);
                    ticks.add(new Ticks.Tick((double) elapsed / slotSeconds, label));
                }
            }
        }
        ticks.sort(Comparator.comparingDouble(Ticks.Tick::value));
        return ticks;
    }
}

package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** Paints an activity: a bar for each period of work, its pauses between them, and whether it is late or breaks a rule. */
final class ActivityBars {
    private static final Legend.Entry PAUSE =
            new Legend.Entry("pause", Ink.MUTED, Mark.DASHED_OUTLINE, "Work stops over a break, and keeps its machine");
    private static final Legend.Entry LATE =
            new Legend.Entry("late", Ink.ALERT, Mark.TOP_STRIPE, "Work after its due date, or that of its order");
    private static final Legend.Entry BROKEN = new Legend.Entry("breaks a rule", Ink.ALERT, Mark.OUTLINE);

    private final ScheduleCharts charts;
    private final Project project;
    private final Schedule schedule;
    private final ActivityTimes times;
    private final OptionalInt selected;

    ActivityBars(ScheduleCharts charts, OptionalInt selected) {
        this.charts = charts;
        this.selected = selected;
        project = charts.project();
        schedule = charts.schedule();
        times = charts.times();
    }

    static List<Legend.Entry> legend(ScheduleCharts charts) {
        List<Legend.Entry> legend = new ArrayList<>();
        ActivityTimes times = charts.times();
        Predicate<IntPredicate> any =
                test -> IntStream.range(0, charts.project().size()).anyMatch(test);
        if (any.test(activity -> times.work(activity).size() > 1)) {
            legend.add(PAUSE);
        }
        if (any.test(activity -> times.lateness(activity) > 0)) {
            legend.add(LATE);
        }
        if (any.test(activity -> !charts.rulesBrokenBy(activity).isEmpty())) {
            legend.add(BROKEN);
        }
        return legend;
    }

    void paintRow(RowArea area, GanttRows.Row row) {
        double painted = Double.NEGATIVE_INFINITY;
        List<Integer> onTop = new ArrayList<>();
        for (int activity : row.activities()) {
            Box bar = area.barOf(new Period(times.start(activity), times.finish(activity)));
            if (!area.shows(bar)) {
                continue;
            }
            if (isSelected(activity) || !charts.rulesBrokenBy(activity).isEmpty()) {
                onTop.add(isSelected(activity) ? onTop.size() : 0, activity);
            } else if (bar.right() >= painted + 1 || times.work(activity).isEmpty()) {
                // Of many bars in one pixel, the first is enough.
                paint(area, activity, row.kind());
                painted = bar.right();
            }
        }
        onTop.forEach(activity -> paint(area, activity, row.kind()));
    }

    Hit hitOf(int activity) {
        return new Hit(Hit.Kind.ACTIVITY, activity, () -> Tooltips.activity(charts, activity));
    }

    private boolean isSelected(int activity) {
        return selected.equals(OptionalInt.of(activity));
    }

    private void paint(RowArea area, int activity, Hit.Kind rowKind) {
        ChartCanvas canvas = area.canvas();
        Box whole = area.barOf(new Period(times.start(activity), times.finish(activity)));
        Ink ink = charts.colours().of(activity, schedule.mode(activity));
        List<Box> bars = times.work(activity).stream()
                .map(area::barOf)
                .filter(area::shows)
                .toList();
        if (times.work(activity).isEmpty()) {
            double x = whole.x();
            double y = whole.middleY();
            canvas.polygon(times.lateness(activity) > 0 ? Ink.ALERT : ink, x - 6, y, x, y - 6, x + 6, y, x, y + 6);
        }
        for (Box bar : bars) {
            if (isSelected(activity)) {
                canvas.bar(bar.grown(1.5), Ink.TEXT);
            }
            canvas.bar(bar, ink);
        }
        double reach = whole.width() < 8 ? 4 : 0;
        canvas.hit(new Box(whole.x() - reach, whole.y(), whole.width() + 2 * reach, whole.height()), hitOf(activity));
        for (Period pause : times.pauses(activity)) {
            area.mark(pause, PAUSE.mark(), ink, () -> Tooltips.pause(charts, activity, pause));
        }
        paintLateness(area, activity);
        if (!charts.rulesBrokenBy(activity).isEmpty()) {
            BROKEN.mark().paint(canvas, whole.grown(isSelected(activity) ? 2.5 : 1), BROKEN.ink());
        }
        bars.stream()
                .max(Comparator.comparingDouble(Box::width))
                .ifPresent(bar -> paintLabel(area, bar, label(activity, rowKind)));
    }

    private void paintLateness(RowArea area, int activity) {
        long lateness = times.lateness(activity);
        if (lateness > 0 && !times.work(activity).isEmpty()) {
            long finish = times.finish(activity);
            Box late = area.barOf(new Period(Math.max(times.start(activity), finish - lateness), finish));
            // A line of the background keeps the stripe apart from a bar of a similar colour.
            LATE.mark().paint(area.canvas(), late, Ink.PAPER);
            LATE.mark().paint(area.canvas(), new Box(late.x(), late.y() - 1, late.width(), late.height()), LATE.ink());
        }
    }

    /** Falls back on the first part of a name such as "order.step", which says more than its first letters. */
    private static void paintLabel(RowArea area, Box bar, String label) {
        double left = Math.max(0, bar.x()) + 3;
        double room = Math.min(area.scale().width(), bar.right()) - left - 1;
        if (room > 12 && bar.height() >= 11) {
            ChartCanvas canvas = area.canvas();
            int dot = label.indexOf('.');
            String text = dot > 0 && canvas.widthOf(label) > room ? label.substring(0, dot) : label;
            canvas.text(canvas.shorten(text, room), left, bar.middleY(), ChartCanvas.Align.START, Ink.ON_BAR);
        }
    }

    /** Leaves out what the row's own label says. */
    private String label(int activity, Hit.Kind rowKind) {
        String name = project.activity(activity).name();
        return switch (rowKind) {
            case ACTIVITY ->
                project.activity(activity).modes().size() > 1
                        ? schedule.modeIn(project, activity).name()
                        : "";
            case ORDER -> name.substring(name.indexOf('.') + 1);
            default -> name;
        };
    }
}

package org.psplib.energy.report.chart;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;

/** Paints releases, deadlines and due dates on the rows of activities and orders, and how each order ends. */
final class DateMarks {
    static final Legend.Entry DUE = new Legend.Entry("due", Ink.TEXT, Mark.FLAG, "Red where the work finishes later");

    private static final double TEXT_SPACE = 10;

    private final Project project;
    private final QuantityText units;
    private final ActivityTimes times;

    DateMarks(ScheduleCharts charts) {
        project = charts.project();
        units = QuantityText.of(project);
        times = charts.times();
    }

    void paintActivity(RowArea area, int index) {
        Activity activity = project.activity(index);
        paintWindow(area, activity.name(), activity.release(), activity.deadline());
        activity.due().ifPresent(due -> paintDue(area, activity.name(), due, times.finish(index)));
    }

    void paintOrder(RowArea area, OrderOutcome outcome) {
        Order order = outcome.order();
        List<Activity> activities =
                order.activities().stream().map(project::activity).toList();
        // An order's release and deadline stand on its first and last activities.
        long release = activities.stream()
                .mapToLong(Activity::release)
                .filter(slot -> slot > 0 && slot <= outcome.start())
                .max()
                .orElse(0);
        OptionalLong deadline = order.activities().stream()
                .filter(activity -> times.finish(activity) == outcome.finish())
                .flatMapToLong(activity -> project.activity(activity).deadline().stream())
                .min();
        paintWindow(area, order.name(), release, deadline);
        order.due().ifPresent(due -> paintDue(area, order.name(), due, outcome.finish()));
        paintOutcome(
                area,
                outcome,
                Stream.of(OptionalLong.of(release), deadline)
                        .flatMapToLong(OptionalLong::stream)
                        .filter(slot -> slot > 0)
                        .boxed()
                        .toList());
    }

    /** Writes it in the first free stretch of the row that has room: after the order's work, or else before it. */
    private void paintOutcome(RowArea area, OrderOutcome outcome, List<Long> dates) {
        TimeScale scale = area.scale();
        String text = units.time(outcome.finish()) + " · "
                + Tooltips.punctuality(units, outcome)
                        .map(words -> words + " · ")
                        .orElse("")
                + units.energy(outcome.energy());
        double width = area.canvas().widthOf(text);
        double[] marks = Stream.concat(dates.stream(), outcome.order().due().map(DueDate::time).stream())
                .mapToDouble(scale::x)
                .sorted()
                .toArray();
        double after = scale.x(outcome.finish()) + TEXT_SPACE;
        double before = scale.x(outcome.start()) - TEXT_SPACE - width;
        for (int index = 0; index < marks.length; index++) {
            double rising = marks[index];
            double falling = marks[marks.length - 1 - index];
            if (rising > after - TEXT_SPACE && rising < after + width + TEXT_SPACE) {
                after = rising + TEXT_SPACE;
            }
            if (falling > before - TEXT_SPACE && falling < before + width + TEXT_SPACE) {
                before = falling - TEXT_SPACE - width;
            }
        }
        boolean fitsAfter = after + width <= scale.width();
        if (area.height() >= 14 && (fitsAfter || before >= 0)) {
            // Links would strike the text through.
            area.canvas().fill(new Box(fitsAfter ? after : before, area.whole().middleY() - 6, width, 13), Ink.VEIL);
            area.canvas()
                    .text(
                            text,
                            fitsAfter ? after : before + width,
                            area.whole().middleY(),
                            fitsAfter ? ChartCanvas.Align.START : ChartCanvas.Align.END,
                            outcome.lateness() > 0 ? Ink.ALERT : Ink.MUTED);
        }
    }

    private void paintWindow(RowArea area, String name, long release, OptionalLong deadline) {
        if (release > 0) {
            paintBracket(area, release, 4, Ink.GOOD, "Release of " + name);
        }
        deadline.ifPresent(slot -> paintBracket(area, slot, -4, Ink.ALERT, "Deadline of " + name));
    }

    private void paintBracket(RowArea area, long slot, double reach, Ink ink, String heading) {
        Box box = around(area, slot);
        double x = box.middleX();
        area.canvas()
                .line(
                        ink,
                        ChartCanvas.Pen.THICK,
                        x + reach,
                        box.y(),
                        x,
                        box.y(),
                        x,
                        box.bottom(),
                        x + reach,
                        box.bottom());
        area.canvas().hit(upperThird(box), Hit.note(() -> heading + "\n" + units.time(slot)));
    }

    private void paintDue(RowArea area, String name, DueDate due, long finish) {
        Box box = around(area, due.time());
        DUE.mark().paint(area.canvas(), box, due.lateness(finish) > 0 ? Ink.ALERT : DUE.ink());
        area.canvas().hit(upperThird(box), Hit.note(() -> name + "\n" + Tooltips.due(units, due, finish)));
    }

    /** Leaves the rest to a bar that lies under the mark. */
    private static Box upperThird(Box box) {
        return new Box(box.x(), box.y() - 1, box.width(), box.height() / 3 + 1);
    }

    private static Box around(RowArea area, long slot) {
        Box bar = area.barOf(new Period(slot, slot));
        return new Box(bar.x() - 4, bar.y(), 8, bar.height());
    }
}

package org.psplib.energy.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.check.Checker;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.solve.Solution;

class ScheduleChartsTest {
    private static final TimeScale TEN_PIXELS_A_SLOT = new TimeScale(0, 100, 1000);

    @Test
    void barsLieAtTheirTimesAndShareAColourByModeName() {
        Project project = Project.builder("P")
                .add(Activity.of("a", List.of(Mode.of("slow", 4, 4), Mode.of("fast", 2, 7))))
                .add(Activity.of("b", List.of(Mode.of("fast", 3, 7), Mode.of("slow", 5, 4))))
                .add(Activity.of("c", List.of(Mode.of("fast", 3, 7), Mode.of("slow", 5, 4))))
                .build();
        Recording gantt = Recording.of(
                charts(project, new int[] {1, 0, 1}, 0, 2, 5).gantt(GanttChart.Look.DEFAULT), TEN_PIXELS_A_SLOT);
        assertThat(gantt.bars).map(bar -> bar.box().x()).containsExactly(0.0, 20.0, 50.0);
        assertThat(gantt.bars).map(bar -> bar.box().right() + 1).containsExactly(20.0, 50.0, 100.0);
        assertThat(gantt.bars.get(0).ink())
                .isEqualTo(gantt.bars.get(1).ink())
                .isNotEqualTo(gantt.bars.get(2).ink());
        assertThat(gantt.tooltips().get(0)).isEqualTo("a\n0 to 2, duration 2\nMode fast (2 of 2)\nEnergy 7, power 3.5");
    }

    @Test
    void rowsByMachinePackWhatNeedsNoMachine() {
        Project project = Project.builder("P")
                .add(Resource.machine("lathe", List.of("turning")))
                .add(Activity.of("a", List.of(Mode.of("m", 2, 0, 1))))
                .add(Activity.of("b", List.of(Mode.of("m", 2, 0, 1))))
                .add(Activity.of("c", List.of(Mode.of("m", 2, 0))))
                .add(Activity.of("d", List.of(Mode.of("m", 2, 0))))
                .add(Activity.of("e", List.of(Mode.of("m", 2, 0))))
                .build();
        GanttRows rows = new GanttRows(charts(project, new int[5], 0, 2, 0, 1, 2), GanttRows.Grouping.MACHINE);
        assertThat(IntStream.range(0, 5).map(rows::rowOf)).containsExactly(0, 0, 1, 2, 1);
        assertThat(rows.row(0).label()).isEqualTo("lathe");
    }

    @Test
    void marksExactlyTheSlotsThatAreFinedIdleOnesToo() {
        Tariff.Penalty fine = new Tariff.Penalty(Series.constant(0), Series.constant(3));
        Project project = Project.builder("P")
                .add(Activity.of("a", List.of(Mode.of("m", 4, 8))))
                .add(Activity.of("b", List.of(Mode.of("m", 1, 3))))
                .horizon(OptionalLong.of(6))
                .tariff(Optional.of(new Tariff("T", Series.constant(1), fine, fine)))
                .loadShape(Optional.of(new LoadShape(
                        "S",
                        LoadShape.Band.OPEN,
                        new LoadShape.Band(Optional.of(Series.constant(2)), Optional.of(Series.constant(4))))))
                .build();
        Recording profiles = Recording.of(charts(project, new int[2], 0, 1).profiles(), TEN_PIXELS_A_SLOT);
        assertThat(profiles.fills)
                .filteredOn(fill -> fill.ink() == Ink.ALERT_WASH)
                .map(fill -> fill.box().x() + "–" + fill.box().right())
                .containsExactly("10.0–20.0", "40.0–60.0");
        assertThat(profiles.tooltips())
                .anyMatch(tip ->
                        tip.startsWith("Load 5\n1 to 2") && tip.contains("fine 3") && tip.endsWith("Running: a, b"));
    }

    @Test
    void paintsOnlyTheRowsInView() {
        ProjectBuilder chain = Project.builder("Chain");
        for (int index = 0; index < 5000; index++) {
            chain.add(Activity.of("a" + index, List.of(Mode.of("m", 1_000_000, 1))));
        }
        chain.links(IntStream.range(1, 5000)
                .mapToObj(index -> Link.finishToStart(index - 1, index))
                .toList());
        ScheduleCharts charts = charts(
                chain.build(),
                new int[5000],
                LongStream.range(0, 5000).map(index -> index * 1_000_000).toArray());
        GanttChart gantt = charts.gantt(GanttChart.Look.DEFAULT);
        Recording canvas = new Recording();
        gantt.paintPlot(
                canvas,
                TimeScale.whole(charts.axis().end(), 1000),
                new TimeChart.Rows(gantt.heightWithin(320), 1600, 1920));
        assertThat(canvas.regions)
                .map(region -> region.hit().index())
                .isEqualTo(IntStream.range(100, 120).boxed().toList());
        assertThat(canvas.coordinates).isLessThan(500);
        assertThat(Recording.of(charts.profiles(), new TimeScale(2.5e9, 2.5e9 + 2, 1000))
                        .tooltips())
                .singleElement()
                .asString()
                .endsWith("Running: a2500");
    }

    @Test
    void aCurveOfManyStepsKeepsItsSpikeInFewPoints() {
        Curve curve = Curve.of(
                LongStream.range(0, 100_000).boxed(), 100_000, slot -> Rational.of(slot == 54_321 ? 99 : slot % 2));
        double[] outline = curve.outline(new TimeScale(0, 100_000, 100), value -> -value);
        assertThat(outline).hasSizeLessThan(1100).contains(-99);
    }

    @Test
    void clockTimesFollowADayOf25Hours() {
        Project project = Project.builder("P")
                .clock(Optional.of(new Clock(
                        Duration.ofHours(1),
                        Optional.of(ZonedDateTime.parse("2026-10-25T00:00+02:00[Europe/Madrid]")))))
                .build();
        assertThat(new TimeAxis(project, 5).ticks(new TimeScale(0, 5, 1000)))
                .map(Ticks.Tick::label)
                .containsExactly("Sun 25 Oct", "01:00", "02:00", "02:00", "03:00", "04:00");
        assertThat(new TimeAxis(project, 25).ticks(new TimeScale(0, 25, 340)))
                .map(Ticks.Tick::value)
                .containsExactly(0.0, 7.0, 13.0, 19.0, 25.0);
        assertThat(Stream.of(1, 2, 3).map(QuantityText.of(project)::time))
                .containsExactly("Sun 25 Oct 01:00", "Sun 25 Oct 02:00 +02:00", "Sun 25 Oct 02:00 +01:00");
    }

    @Test
    void timesBeyondAnyCalendarStillGetAnAxis() {
        Project project = Project.builder("P")
                .add(Activity.of("a", List.of(Mode.of("m", Limits.WHOLE_NUMBER, 1))))
                .clock(Optional.of(
                        new Clock(Duration.ofDays(1), Optional.of(ZonedDateTime.parse("2026-01-01T00:00Z")))))
                .build();
        ScheduleCharts charts = charts(project, new int[1], 0);
        assertThat(charts.axis().ticks(TimeScale.whole(Limits.WHOLE_NUMBER, 1000)))
                .hasSizeBetween(3, 20);
        assertThat(QuantityText.of(project).time(Limits.WHOLE_NUMBER)).isEqualTo("1000000000000 d");
    }

    @Test
    void zoomKeepsTheSlotUnderTheMouseAndStaysInsideTheWhole() {
        TimeScale zoomed = TEN_PIXELS_A_SLOT.zoomed(4, 250);
        assertThat(zoomed.slotAt(250)).isEqualTo(25);
        assertThat(zoomed.startingAt(99).inside(TEN_PIXELS_A_SLOT)).isEqualTo(new TimeScale(75, 100, 1000));
    }

    private static ScheduleCharts charts(Project project, int[] modes, long... starts) {
        Schedule schedule = Schedule.of(modes, starts);
        return ScheduleCharts.of(
                project,
                new Solution(
                        schedule,
                        new Checker(project).check(schedule).measures().orElseThrow()));
    }
}

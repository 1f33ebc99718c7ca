package org.psplib.energy.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.check.Measures;
import org.psplib.energy.formats.result.ResultTables;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;

class PlantChartsTest {
    private static final TimeScale FIFTY_PIXELS_A_SLOT = new TimeScale(0, 20, 1000);

    private final Project project = SmallPlant.project();
    private final ScheduleCharts charts = ScheduleCharts.of(project, SmallPlant.solution());

    @Test
    void machinesShowPausesChangeoversWarmupsAndIdleTime() {
        assertThat(gantt(GanttRows.Grouping.MACHINE).regions)
                .filteredOn(region -> region.hit().kind() == Hit.Kind.NOTE)
                .map(region ->
                        slots(region.box()) + " " + region.hit().tooltip().get().replaceFirst("\n.*\n", ": "))
                .containsExactly(
                        "6–7 Changeover of mill from steel to bronze: After a.mill, before b.mill\nCost 25.00 EUR",
                        "3–5 a.mill pauses: A break of crew",
                        "8–10 oven is idle: Energy 4 kWh, power 2 kW",
                        "6–7 oven warms up: Energy 30 kWh, power 30 kW");
    }

    @Test
    void aPauseCutsTheBarAndOnlyWorkAfterTheDueDateIsMarked() {
        Recording gantt = gantt(GanttRows.Grouping.MACHINE);
        assertThat(gantt.bars).map(bar -> slots(bar.box())).containsExactly("1–3", "5–6", "7–9", "7–8", "10–11");
        assertThat(gantt.fills)
                .filteredOn(fill -> fill.ink() == Ink.ALERT)
                .map(fill -> slots(fill.box()))
                .containsExactly("8–9", "10–11");
    }

    @Test
    void eachSingleResourceHasARowInEveryGrouping() {
        assertThat(labels(GanttRows.Grouping.MACHINE)).containsExactly("mill", "oven");
        assertThat(labels(GanttRows.Grouping.ORDER)).containsExactly("a", "b", "mill", "oven");
        assertThat(labels(GanttRows.Grouping.ACTIVITY)).hasSize(6).endsWith("mill", "oven");
    }

    @Test
    void anOrdersRowSaysHowItEnds() {
        assertThat(gantt(GanttRows.Grouping.ORDER).texts)
                .contains("Mon 1 Jun 08:00 · on time · 50 kWh", "Mon 1 Jun 11:00 · 3 h late · 40 kWh");
    }

    @Test
    void theLoadNamesItsPartsGoesNegativeAndMarksTheChargedPeak() {
        Recording profiles = Recording.of(charts.profiles(), FIFTY_PIXELS_A_SLOT);
        assertThat(profiles.texts).contains("peak 34 kW: 140.00 EUR");
        assertThat(profiles.tooltips())
                .contains("""
                        Load -6 kW
                        Mon 1 Jun 03:00 to Mon 1 Jun 04:00
                        Base load 4 kW, generation -10 kW
                        Metered mean 4 kW
                        Feed-in earns 3.00 EUR at 0.5 EUR/kWh""", """
                        Demand charge 140.00 EUR
                        10.00 EUR per kW beyond 20 kW
                        Peak 34 kW, Mon 1 Jun 06:00 to Mon 1 Jun 08:00""")
                .anyMatch(tip -> tip.contains("Fee 1 EUR/kWh, together 3 EUR/kWh"));
    }

    @Test
    void theLegendListsWhatOccursAndWrapsRatherThanDropAnything() {
        Recording canvas = new Recording();
        charts.legend().paint(canvas, new Box(0, 0, 300, 0));
        assertThat(canvas.texts)
                .containsExactly(
                        "bronze",
                        "steel",
                        "changeover",
                        "warm-up",
                        "idle",
                        "pause",
                        "late",
                        "due",
                        "base load",
                        "work",
                        "idle",
                        "warm-up",
                        "generation",
                        "load",
                        "metered",
                        "charged peak",
                        "price + fee",
                        "feed-in",
                        "capacity");
        assertThat(canvas.regions).allMatch(region -> region.box().right() <= 300);
    }

    @Test
    void figuresLeadWithTheObjectiveAndListEachCause() {
        Measures measures = SmallPlant.solution().measures();
        assertThat(ResultFigures.measures(project, measures))
                .map(fact -> fact.label() + " " + fact.value())
                .containsExactly(
                        "Cost 651.00 EUR",
                        "Tardiness 6 h",
                        "Makespan 11 h",
                        "Span 10 h",
                        "Energy 124 kWh",
                        "Peak 34 kW");
        assertThat(ResultFigures.bill(project, measures.bill()))
                .map(fact -> fact.label() + " " + fact.value())
                .containsExactly(
                        "Energy 328.00 EUR",
                        "Fees 164.00 EUR",
                        "Feed-in -6.00 EUR",
                        "Demand charges 140.00 EUR",
                        "Changeovers 25.00 EUR");
        assertThat(new ResultTables(project, SmallPlant.SCHEDULE).plant())
                .flatMap(table -> TableText.of(project, table).texts())
                .map(row -> String.join("|", row))
                .containsExactly(
                        "a|Gear|40|Mon 1 Jun 01:00|Mon 1 Jun 08:00|Mon 1 Jun 09:00|on time|50 kWh",
                        "b|Gear|10|Mon 1 Jun 07:00|Mon 1 Jun 11:00|Mon 1 Jun 08:00|3 h late|40 kWh",
                        "mill|5 h|||||1|1 h|25.00 EUR",
                        "oven|2 h|2 h|4 kWh|1|30 kWh|||",
                        "10.00 EUR per kW|20 kW|34 kW|Mon 1 Jun 06:00|Mon 1 Jun 08:00|140.00 EUR");
    }

    @Test
    void theObjectiveAndItsMeasureShareOneUnit() {
        ProjectBuilder days =
                Project.builder("Site").clock(Optional.of(new Clock(Duration.ofDays(1), Optional.empty())));
        QuantityText alone = QuantityText.of(days.build());
        assertThat(alone.objectiveValue(Rational.of(288))).isEqualTo("12 d");
        assertThat(alone.measure(Measure.MAKESPAN, Rational.of(12))).isEqualTo("12 d");
        Objective sum = Objective.minimize(Map.of(Measure.MAKESPAN, Rational.ONE, Measure.COST, Rational.ONE));
        assertThat(QuantityText.of(days.objective(sum).build()).measure(Measure.MAKESPAN, Rational.of(12)))
                .isEqualTo("288 h");
    }

    @Test
    void dayLabelsAreEvenlySpacedAtAnyWidth() {
        TimeAxis axis = new TimeAxis(project, 14 * 24);
        for (int width = 500; width < 1400; width += 7) {
            Recording canvas = new Recording();
            axis.paintPlot(canvas, TimeScale.whole(axis.end(), width), TimeChart.Rows.all(22));
            List<Double> lefts = canvas.textPlaces;
            assertThat(IntStream.range(1, lefts.size()).map(next -> (int)
                            Math.round(1000 * (lefts.get(next) - lefts.get(next - 1)) / (lefts.get(1) - lefts.get(0)))))
                    .containsOnly(1000);
        }
    }

    @Test
    void aViewInsideOneDayStillNamesTheDay() {
        assertThat(charts.axis().ticks(new TimeScale(3, 5, 200)))
                .map(Ticks.Tick::label)
                .containsExactly("Mon 03:00", "04:00", "05:00");
    }

    private Recording gantt(GanttRows.Grouping grouping) {
        return Recording.of(
                charts.gantt(new GanttChart.Look(grouping, true, OptionalInt.empty())), FIFTY_PIXELS_A_SLOT);
    }

    private List<String> labels(GanttRows.Grouping grouping) {
        GanttRows rows = new GanttRows(charts, grouping);
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.row(row).label())
                .toList();
    }

    private static String slots(Box box) {
        return Math.round(box.x() / 50) + "–" + Math.round(box.right() / 50);
    }
}

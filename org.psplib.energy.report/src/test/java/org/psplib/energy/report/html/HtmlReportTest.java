package org.psplib.energy.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.Status;
import org.psplib.energy.study.tradeoff.Front;
import org.psplib.energy.testing.RandomProjects;

class HtmlReportTest {
    private static final String NASTY = "</title><script>alert('x')</script>\"&";

    @Test
    void usersTextStaysText() {
        Project project = Project.builder(NASTY)
                .title(Optional.of(NASTY))
                .currency(Optional.of(NASTY))
                .add(Resource.machine(NASTY, List.of(NASTY)))
                .add(Activity.of(
                        NASTY,
                        List.of(
                                new Mode(NASTY, 2, Rational.ONE, Rational.ONE, List.of(new Demand(0, 1))),
                                Mode.of("other", 3, 1))))
                .build();
        Result result = resultOf(project, Schedule.of(new int[1], new long[1]));
        Front front = new Front(
                project,
                Measure.MAKESPAN,
                Measure.COST,
                List.of(new Front.Point(result.solution().orElseThrow(), true)),
                true,
                NASTY,
                0,
                1,
                1,
                List.of(NASTY));
        for (String page : List.of(
                HtmlReport.of(result),
                FrontReport.of(front),
                ComparisonReport.of(List.of(NASTY, NASTY), List.of(result, result)))) {
            assertThat(page)
                    .containsOnlyOnce("<script")
                    .containsOnlyOnce("</title>")
                    .doesNotContain("'x'", "\"&g")
                    .contains("&lt;script&gt;alert(&#39;x&#39;)");
        }
    }

    @Test
    void thePageNeedsNoOtherFileAndNoLocale() {
        Project project = Project.builder("P")
                .add(Activity.of("a", List.of(Mode.of("m", 4, 10))))
                .build();
        Result result = resultOf(project, Schedule.of(new int[1], new long[] {1}));
        Locale before = Locale.getDefault();
        String page = HtmlReport.of(result);
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertThat(HtmlReport.of(result)).isEqualTo(page);
        } finally {
            Locale.setDefault(before);
        }
        assertThat(page)
                .doesNotContain("href", "src=", "url(", "@import")
                .contains("<dt>Peak</dt><dd>2.5</dd>", "<dt>Gap</dt><dd>20%</dd>", "Convergence");
    }

    @Test
    void anInfeasibleProjectGetsItsConflict() {
        Project project = Project.builder("P")
                .add(Activity.of("a", List.of(Mode.of("m", 4, 0))).withWindow(0, OptionalLong.of(3)))
                .build();
        Result result = new Result(
                project,
                "exact",
                0,
                Status.INFEASIBLE,
                Optional.empty(),
                Optional.empty(),
                0,
                0,
                List.of(),
                List.of(Part.of(Part.Kind.DEADLINE, 0)),
                List.of());
        assertThat(HtmlReport.of(result))
                .contains("cannot hold together", "the deadline of a")
                .doesNotContain("<svg");
    }

    @Test
    void everyMixOfFeaturesCanBeDrawn() {
        for (int seed = 0; seed < 100; seed++) {
            Project project = RandomProjects.small(seed);
            String page =
                    HtmlReport.of(resultOf(project, Schedule.of(new int[project.size()], new long[project.size()])));
            assertThat(page)
                    .as("seed %d", seed)
                    .contains("Gantt chart")
                    .doesNotContain("NaN", "Infinity", "width=\"-", "height=\"-");
        }
        assertThat(HtmlReport.of(resultOf(Project.builder("Empty").build(), new Schedule(List.of()))))
                .contains("<dt>Makespan</dt><dd>0</dd>");
    }

    private static Result resultOf(Project project, Schedule schedule) {
        Measures measures = new Checker(project).check(schedule).measures().orElseThrow();
        return new Result(
                project,
                "search",
                0,
                Status.FEASIBLE,
                Optional.of(new Solution(schedule, measures)),
                Optional.of(Rational.of(4)),
                1234,
                1.5,
                List.of(new Result.Improvement(0.5, 10, measures.objective())),
                List.of(),
                List.of());
    }
}

package org.psplib.energy.report.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.TimeWords;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.check.Violation;
import org.psplib.energy.formats.result.ResultTables;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.report.chart.ScheduleCharts;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.Status;

/** What the checker says of a draft: the rules that it breaks, its measures, and how they differ from the original's. */
public final class DraftCheck {
    /** The solver's name in a result that was made by hand. */
    public static final String BY_HAND = "by hand";

    /** One figure. The difference is signed, and empty where there is none. */
    public record Change(String label, String value, String difference, boolean better) {}

    private final DraftSchedule draft;
    private final List<Violation> violations;
    private final Measures measures;
    private final Measures before;
    private final QuantityText units;

    /** @param before the measures of the draft's original */
    public DraftCheck(DraftSchedule draft, Measures before) {
        this.draft = draft;
        this.before = before;
        units = QuantityText.of(draft.project());

        Verdict verdict = new Checker(draft.project()).check(draft.schedule(), TimeWords.of(draft.project()));
        violations = verdict.violations();
        measures = verdict.measures().orElseThrow();
    }

    public DraftSchedule draft() {
        return draft;
    }

    public List<Violation> violations() {
        return violations;
    }

    /** Slow for a large schedule, so not for a thread that paints. */
    public ScheduleCharts charts() {
        return ScheduleCharts.edited(
                draft.project(),
                draft.schedule(),
                new ScheduleCharts.Edits(draft.original(), Culprits.of(draft, violations)));
    }

    /** Those of the objective first; then the objective itself, where it is a sum or the efficiency. */
    public List<Change> measureChanges() {
        Project project = draft.project();
        List<Change> changes = new ArrayList<>();
        Stream.of(before, measures)
                .flatMap(either -> ResultFigures.telling(project, either).stream())
                .distinct()
                .forEach(measure -> changes.add(change(
                        ResultFigures.nameOf(measure),
                        found -> found.of(measure),
                        value -> units.measure(measure, value),
                        false)));
        Objective objective = project.objective();
        if (objective.isMaximized()) {
            changes.add(0, change("Efficiency", Measures::objective, QuantityText::number, true));
        } else if (objective.weights().size() > 1) {
            changes.add(change("Objective", Measures::objective, QuantityText::number, false));
        }
        return changes;
    }

    /** Each cause that is or was billed. */
    public List<Change> billChanges() {
        return ResultTables.CAUSES.stream()
                .filter(cause -> before.bill().of(cause).signum() != 0
                        || measures.bill().of(cause).signum() != 0)
                .map(cause ->
                        change(ResultTables.nameOf(cause), found -> found.bill().of(cause), units::money, false))
                .toList();
    }

    /** Empty where the draft breaks a rule. The bound of the run that it came from still holds. */
    public Optional<Result> asResult(Result solved) {
        return violations.isEmpty()
                ? Optional.of(new Result(
                        draft.project(),
                        BY_HAND,
                        solved.seed(),
                        Status.FEASIBLE,
                        Optional.of(new Solution(draft.schedule(), measures)),
                        solved.bound(),
                        0,
                        0,
                        List.of(),
                        List.of(),
                        List.of(),
                        new Result.Engines(Optional.empty(), solved.engines().bound())))
                : Optional.empty();
    }

    private Change change(
            String label, Function<Measures, Rational> figure, Function<Rational, String> text, boolean moreIsBetter) {
        Rational value = figure.apply(measures);
        Rational difference = value.minus(figure.apply(before));
        int sign = difference.signum();
        return new Change(
                label,
                text.apply(value),
                sign == 0 ? "" : (sign > 0 ? "+" : "-") + text.apply(difference.times(sign)),
                sign != 0 && (sign > 0) == moreIsBetter);
    }
}

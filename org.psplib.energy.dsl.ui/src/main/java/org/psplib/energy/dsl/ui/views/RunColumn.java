package org.psplib.energy.dsl.ui.views;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.psplib.energy.model.Measure;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.solve.Result;
import org.psplib.energy.study.tradeoff.Front;

/** A column of the table of runs. */
record RunColumn(String title, int width, int alignment, Function<StoredRun, String> text) {
    static final List<RunColumn> ALL = List.of(
            new RunColumn("Began", 80, SWT.LEFT, StoredRun::when),
            new RunColumn("Project", 130, SWT.LEFT, StoredRun::projectName),
            new RunColumn(
                    "Solver",
                    66,
                    SWT.LEFT,
                    run -> run.result()
                            .map(Result::solver)
                            .or(() -> run.front().map(Front::solver))
                            .orElse("")),
            new RunColumn("Status", 80, SWT.LEFT, StoredRun::state),
            new RunColumn(
                    "Objective",
                    96,
                    SWT.RIGHT,
                    run -> run.front()
                            .map(front -> "front of " + front.points().size())
                            .or(() -> run.result()
                                    .flatMap(result ->
                                            result.value().map(QuantityText.of(result.project())::objectiveValue)))
                            .orElse("")),
            new RunColumn(
                    "Gap",
                    66,
                    SWT.RIGHT,
                    run -> run.result()
                            .flatMap(Result::gap)
                            .map(QuantityText::percent)
                            .orElse("")),
            of(Measure.MAKESPAN),
            of(Measure.ENERGY),
            of(Measure.COST),
            of(Measure.PEAK),
            new RunColumn(
                    "Time",
                    66,
                    SWT.RIGHT,
                    run -> run.result()
                            .map(Result::seconds)
                            .or(() -> run.front().map(Front::seconds))
                            .map(QuantityText::seconds)
                            .orElse("")));

    private static RunColumn of(Measure measure) {
        return new RunColumn(
                ResultFigures.nameOf(measure),
                96,
                SWT.RIGHT,
                run -> run.result()
                        .flatMap(result -> result.solution()
                                .map(found -> found.measures().of(measure))
                                .filter(value -> value.signum() != 0)
                                .map(value -> QuantityText.of(result.project()).measure(measure, value)))
                        .orElse(""));
    }
}

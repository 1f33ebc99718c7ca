package org.psplib.energy.study.tradeoff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.Status;

class ComparisonTest {
    /** The short activity can wait a slot at no loss of time; both are cheapest in the last two slots. */
    private static final Project SHIFTABLE = Project.builder("Shiftable")
            .add(Activity.of("long", List.of(Mode.of("m", 2, 2))))
            .add(Activity.of("short", List.of(Mode.of("m", 1, 1))))
            .horizon(OptionalLong.of(4))
            .tariff(Optional.of(Tariff.of(
                    "Falling",
                    Series.perSlot(Stream.of(9, 5, 2, 1)
                            .map(price -> Rational.of(price.longValue()))
                            .toList()))))
            .objective(Objective.minimize(Measure.COST))
            .build();

    @Test
    void separatesWhatIsSavedWithNoDelayFromWhatADelayBuys() {
        Comparison comparison = compare(Enumerator.PROVING, SHIFTABLE);
        assertThat(comparison.entries())
                .map(entry -> entry.role().key() + " " + measuresOf(entry).makespan() + " "
                        + measuresOf(entry).cost() + " " + entry.result().status())
                .containsExactly("fastest 2 23 OPTIMAL", "asFast 2 19 OPTIMAL", "best 4 4 OPTIMAL");
        assertThat(comparison.saving(Measure.COST)).contains(Rational.of(19));
        assertThat(comparison.saving(Measure.MAKESPAN)).contains(Rational.of(-2));
    }

    @Test
    void saysOptimalOnlyWithAProof() {
        assertThat(compare(Enumerator.SILENT, SHIFTABLE).results())
                .map(Result::status)
                .containsOnly(Status.FEASIBLE);
    }

    @Test
    void aProjectWithoutAScheduleSavesNothing() {
        Comparison comparison = compare(
                Enumerator.PROVING,
                SHIFTABLE.toBuilder().energyBudget(Optional.of(Rational.ONE)).build());
        assertThat(comparison.results()).map(Result::status).containsExactly(Status.INFEASIBLE);
        assertThat(comparison.saving(Measure.COST)).isEmpty();
    }

    @Test
    void saysSoWhereTheObjectiveIsTheMakespan() {
        assertThat(compare(
                                Enumerator.PROVING,
                                SHIFTABLE.toBuilder()
                                        .objective(Objective.MAKESPAN)
                                        .build())
                        .notices())
                .singleElement()
                .asString()
                .contains("objective is the makespan");
    }

    private static Measures measuresOf(Comparison.Entry entry) {
        return entry.result().solution().orElseThrow().measures();
    }

    private static Comparison compare(Solver solver, Project project) {
        return Comparison.of(solver, project, SolveOptions.DEFAULT, new Cancellation());
    }
}

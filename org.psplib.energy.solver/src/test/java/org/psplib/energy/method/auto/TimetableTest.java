package org.psplib.energy.method.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.method.search.SearchSolver;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.testing.FlowShops;
import org.psplib.energy.testing.Projects;

/** Follows the table's choices with engines that do nothing but let a clock of their own run until their turn is over. */
class TimetableTest {
    private static final double TICK = 0.01;
    private static final Project FLOW_SHOP = FlowShops.of(0, 30, 4, 1, OptionalLong.empty());

    private double now;

    /** Each turn as its engine and the second at which it ends. Parts and the head start end at once, having gained nothing. */
    private List<String> turns(Project project, int threads, Set<Engine> without, Timetable.Lane... lanes) {
        Run run = Run.detached(project, SolveOptions.DEFAULT.withThreads(threads), () -> now);
        run.offer(Solving.solve(new SearchSolver(), project, SolveOptions.DEFAULT.withSchedules(2))
                .solution()
                .orElseThrow()
                .schedule());
        List<String> turns = new ArrayList<>();
        List<Timetable.Row> rows = Timetable.ROWS.stream()
                .map(row ->
                        new Timetable.Row(row.lane(), row.engine(), row.applies(), row.until(), row.share(), turn -> {
                            double end = now + (row.engine() == Engine.PARTS ? 0 : turn.share() * run.secondsLeft());
                            while (now < end && !turn.leave().getAsBoolean()) {
                                now += TICK;
                            }
                            turns.add(String.format(
                                    Locale.ROOT, "%s %.1f", row.engine().label(), now));
                        }))
                .toList();
        try (SolverThreads solverThreads = new SolverThreads(run)) {
            Portfolio portfolio = new Portfolio(rows, new Situation(solverThreads, Optional::empty, without));
            Stream.of(lanes).forEach(lane -> portfolio.take(lane, 1, () -> false));
        }
        return turns;
    }

    private static Project pricedPlant(int jobs) {
        Project shop = FlowShops.dueAtOnce(FlowShops.of(0, jobs, 4, 2, OptionalLong.empty()), step -> step % 4 == 3);
        return shop.toBuilder()
                .horizon(OptionalLong.of(30L * jobs + 100))
                .tariff(Optional.of(Tariff.of("prices", Projects.series(1, 2, 3))))
                .objective(Objective.minimize(Map.of(Measure.COST, Rational.ONE, Measure.TARDINESS, Rational.ONE)))
                .build();
    }

    @Test
    void aFlowShopMovesWholeJobsBeforeTheTabuSearch() {
        assertThat(turns(FLOW_SHOP, 2, Set.of(), Timetable.Lane.SEARCHES))
                .containsExactly("tabu 0.0", "search 7.5", "tabu 10.0");
    }

    @Test
    void anEngineThatIsTurnedOffLeavesItsTimeToTheOthers() {
        assertThat(turns(FLOW_SHOP, 2, Set.of(Engine.TABU), Timetable.Lane.SEARCHES))
                .containsExactly("search 10.0");
    }

    @Test
    void aHopelessProofGetsAQuarterOfTheTime() {
        assertThat(turns(FLOW_SHOP, 2, Set.of(), Timetable.Lane.PROOFS))
                .containsExactly("cp-sat 0.3", "cp-sat 2.8", "parts 2.8");
    }

    @Test
    void aPlantIsBoundedByPricesAndNotByCpSat() {
        assertThat(turns(pricedPlant(20), 2, Set.of(), Timetable.Lane.PROOFS)).containsExactly("pricing 4.0");
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 260})
    void oneThreadTakesTheSameEnginesAtAnySize(int jobs) {
        assertThat(turns(pricedPlant(jobs), 1, Set.of(), Timetable.Lane.values()))
                .extracting(turn -> turn.substring(0, turn.indexOf(' ')))
                .containsExactly("search", "pricing", "search", "parts", "search");
    }
}

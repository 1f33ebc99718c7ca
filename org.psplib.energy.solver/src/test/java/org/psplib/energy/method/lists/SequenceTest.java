package org.psplib.energy.method.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.method.search.SearchSolver;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.testing.FlowShops;

class SequenceTest {
    private static final int JOBS = 7;
    private static final int STAGES = 4;

    /** Lateness, changeovers with a cost, shifts with pauses and a crew: all that the decoder weighs or keeps. */
    private static Project plant(long seed) {
        Project shop = FlowShops.dueAtOnce(
                FlowShops.of(seed, JOBS, STAGES, 2, OptionalLong.empty()), step -> step % STAGES == STAGES - 1);
        Downtime downtime = new Downtime(
                Rational.ZERO, Optional.empty(), List.of(new Changeover(Optional.empty(), 3, Rational.of(5))));
        Series shifts = Series.perSlot(IntStream.range(0, 401)
                .mapToObj(slot -> Rational.of(slot % 50 < 40 ? 3 : 0))
                .toList());
        Demand crew = new Demand(shop.resources().size(), 1);
        return shop.toBuilder()
                .resources(shop.resources().stream()
                        .map(machine -> machine.withDowntime(downtime))
                        .toList())
                .add(Resource.renewable("crew", shifts))
                .activities(IntStream.range(0, shop.size())
                        .mapToObj(index -> shop.activity(index)
                                .withPauses(index % 2 == 0)
                                .withFamily(Optional.of("f" + index / STAGES % 3))
                                .withModes(shop.activity(index).modes().stream()
                                        .map(mode -> mode.withDemands(
                                                List.of(mode.demands().get(0), crew), OptionalInt.empty()))
                                        .toList()))
                        .toList())
                .objective(Objective.minimize(Map.of(
                        Measure.TARDINESS, Rational.ONE, Measure.COST, Rational.ONE, Measure.MAKESPAN, Rational.ONE)))
                .build();
    }

    @ParameterizedTest
    @EnumSource
    void everyAcceptedTrialIsAScheduleThatTheCheckerValuesAlike(Sequence.Form form) {
        LongStream.range(0, 4).forEach(seed -> walk(plant(seed), form));
    }

    @Test
    void wholeJobsKeepMaximumLags() {
        LongStream.range(0, 4)
                .forEach(seed -> walk(
                        FlowShops.of(seed, JOBS, STAGES, 1 + (int) seed % 2, OptionalLong.of(seed)),
                        Sequence.Form.JOBS));
    }

    /** Johnson's rule gives the least makespan on two machines. */
    @Test
    void theSearchReachesTheOptimumOfALongFlowShop() {
        Project shop = FlowShops.of(3, 40, 2, 1, OptionalLong.empty());
        IntToLongFunction time = step -> shop.activity(step).modes().get(0).duration();
        long first = 0;
        long second = 0;
        for (int job : IntStream.range(0, 40)
                .boxed()
                .sorted(Comparator.comparingLong(job -> time.applyAsLong(2 * job) < time.applyAsLong(2 * job + 1)
                        ? time.applyAsLong(2 * job)
                        : 1000 - time.applyAsLong(2 * job + 1)))
                .toList()) {
            first += time.applyAsLong(2 * job);
            second = Math.max(first, second) + time.applyAsLong(2 * job + 1);
        }

        assertThat(Solving.solve(new SearchSolver(), shop, SolveOptions.DEFAULT.withSchedules(3000))
                        .value())
                .contains(Rational.of(second));
    }

    private static void walk(Project project, Sequence.Form form) {
        SearchContext context = new SearchContext(project);
        WorkTables tables = context.tables.orElseThrow();
        SplittableRandom random = new SplittableRandom(0);
        Sequence sequence = new Sequence(
                tables,
                new ListCosts(context, tables),
                new ScheduleCounter(Run.detached(project, SolveOptions.DEFAULT)));
        ListMoves moves = form == Sequence.Form.STEPS
                ? new StepMoves(sequence, tables, random)
                : new JobMoves(sequence, tables, random);
        sequence.load(
                JobMoves.gather(tables.byDate(), tables),
                Arrays.stream(tables.usableModes).mapToInt(modes -> modes[0]).toArray(),
                form);
        Draft draft = new Draft(project.size());
        Set<Rational> values = new HashSet<>();
        for (int trial = 0; trial < 300; trial++) {
            int end = moves.propose(random.nextInt(moves.kinds()));
            if (end != ListMoves.IMPOSSIBLE
                    && sequence.accepts(end, sequence.loss + random.nextInt(40))
                    && sequence.isDecodedWhole()) {
                sequence.copyTo(draft);
                Verdict verdict = new Checker(project).check(draft.toSchedule(context.instance));
                assertThat(verdict.violations()).isEmpty();
                Rational value = verdict.measures().orElseThrow().objective();
                assertThat(sequence.unguidedLoss()).isCloseTo(value.doubleValue(), within(1e-6));
                values.add(value);
            }
            sequence.advance(moves.stride());
        }
        assertThat(values).hasSizeGreaterThan(3);
    }
}

package org.psplib.energy.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Status;

class ImpliedHorizonTest {
    private static final SolveOptions PATIENT = SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2));
    private static final List<String> ZONES =
            List.of("Europe/Madrid", "America/New_York", "Australia/Sydney", "Asia/Tokyo");
    private static final String NIGHTS = """
            start "2026-09-01 00:00" in "Europe/Madrid"  slot 1 h
            resource night capacity 0 except 1 from 22:00 to 06:00
            """;

    @Example
    void workThatFitsOnlyTheLongNightWaitsForIt() {
        assertOptimum(NIGHTS + "activity x { duration 9 h  uses night }", 1303);
    }

    @Example
    void theLeastSpanMayLieAcrossAChangeOfTheClocks() {
        assertOptimum("""
                start "2026-02-01 00:00" in "Europe/Madrid"  slot 1 h
                resource r capacity 0 except 1 from 08:00 to 09:00
                activity x { duration 1 h  uses r }  activity y { duration 1 h  uses r }
                minimize span""", 24);
    }

    @Example
    void aChangeThatSplitsASlotEndsTheHorizonAndRefusesNothing() {
        assertOptimum("""
                start "2026-03-02 08:00" in "Europe/Madrid"  slot 2 h
                resource crew capacity 0 except 5 from 08:00 to 16:00 on weekdays
                """ + repeated(5, "duration 2 h  uses crew"), 2);
    }

    @Example
    void workThatPausesNeedsNoHorizon() {
        // Seven hours a day, five days a week: 300 hours end after six hours of the 43rd working day.
        assertOptimum("""
                start "2026-06-01 00:00" in "UTC"  slot 1 h
                resource crew capacity 0 except 1 from 08:00 to 15:00 on weekdays
                """ + repeated(2, "duration 150 h  uses crew  pauses"), (8 * 7 + 2) * 24 + 14);
    }

    @Example
    void workThatNeedsMoreYearsThanWereTriedIsNotCalledInfeasible() {
        Result result = Workbench.solve(Texts.project(NIGHTS + repeated(4, "duration 9 h  uses night")), PATIENT);

        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.notices()).anyMatch(notice -> notice.startsWith("The project states no horizon"));
    }

    @Example
    void aClashThatNoLaterSlotCouldMendIsStillProved() {
        Result result = Workbench.solve(
                Texts.project(NIGHTS + repeated(2, "duration 4 h  uses night  deadline 12 h")), PATIENT);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflict()).map(Part::kind).contains(Part.Kind.DEADLINE, Part.Kind.CAPACITY);
    }

    @Property(tries = 25, seed = "10", shrinking = ShrinkingMode.OFF)
    void whatIsProvedHoldsUnderAHorizonOfManyYears(@ForAll @IntRange(max = 1_000_000) int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int from = random.nextInt(24);
        int length = 1 + random.nextInt(10);
        int[] durations = random.ints(2, Math.max(1, length - 1), length + 2).toArray();
        boolean span = random.nextBoolean();
        String text = """
                start "%s 00:00" in "%s"  slot 1 h
                resource r capacity 0 except 1 from %02d:00 to %02d:00 %s
                activity a { duration %d h  uses r }  activity b after a { duration %d h  uses r }
                minimize %s
                """.formatted(
                        LocalDate.of(2026, 1, 1).plusDays(random.nextInt(730)),
                        ZONES.get(random.nextInt(ZONES.size())),
                        from,
                        (from + length) % 24,
                        random.nextBoolean() ? "on sat, sun" : "",
                        durations[0],
                        durations[1],
                        span ? "span" : "makespan");
        OptionalLong optimum = leastOfChain(Texts.project(text + "horizon 3000 d"), span);

        Result result = Workbench.solve(Texts.project(text), PATIENT);

        if (optimum.isEmpty()) {
            assertThat(result.solution()).as(text).isEmpty();
        } else {
            Rational least = Rational.of(optimum.getAsLong());
            assertThat(result.status()).as(text).isNotEqualTo(Status.INFEASIBLE);
            assertThat(result.bound().orElse(least)).as(text).isLessThanOrEqualTo(least);
            assertThat(result.status() == Status.OPTIMAL || !result.notices().isEmpty())
                    .as(text)
                    .isTrue();
        }
    }

    /** The optimum for two activities in a row, by trying every start of the first. */
    private static OptionalLong leastOfChain(Project project, boolean span) {
        Series open = project.resources().get(0).capacity().orElseThrow();
        long horizon = project.horizon().orElseThrow();
        long[] durations = project.activities().stream()
                .mapToLong(activity -> activity.modes().get(0).duration())
                .toArray();
        List<NavigableSet<Long>> starts = LongStream.of(durations)
                .<NavigableSet<Long>>mapToObj(duration -> LongStream.rangeClosed(0, horizon - duration)
                        .filter(slot -> open.at(slot).signum() > 0
                                && open.changeAfter(slot).orElse(horizon) >= slot + duration)
                        .boxed()
                        .collect(Collectors.toCollection(TreeSet::new)))
                .toList();
        return starts.get(0).stream()
                .flatMap(first -> Stream.ofNullable(starts.get(1).ceiling(first + durations[0]))
                        .map(second -> second + durations[1] - (span ? first : 0)))
                .mapToLong(Long::longValue)
                .min();
    }

    private static String repeated(int count, String figures) {
        return IntStream.range(0, count)
                .mapToObj(index -> "activity a" + index + " { " + figures + " }\n")
                .collect(Collectors.joining());
    }

    private static void assertOptimum(String statements, long value) {
        Result result = Workbench.solve(Texts.project(statements), PATIENT);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value()).contains(Rational.of(value));
    }
}

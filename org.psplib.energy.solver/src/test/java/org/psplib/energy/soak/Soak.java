package org.psplib.energy.soak;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Tries proofs on a range of seeds; {@code releng/soak} runs it. A seed decides the project, the solver and the
 * threads, so ranges can run anywhere and in any order.
 */
public final class Soak {
    private static final int REPORT_EVERY = 1_000;
    private static final int MANY_THREADS = 16;
    private static final int MANY_THREADS_ODDS = 50;
    private static final Duration TIME_LIMIT = Duration.ofSeconds(2);

    private static final List<ProjectKind> DRAWN_KINDS = Stream.of(ProjectKind.values())
            .flatMap(kind -> Collections.nCopies(kind.share(), kind).stream())
            .toList();

    private Soak() {}

    /** Arguments: the first seed, the seed to stop before, and optionally the kinds of project. */
    public static void main(String[] arguments) {
        if (arguments.length < 2 || !Stream.of(arguments).limit(2).allMatch(text -> text.matches("[0-9]{1,14}"))) {
            System.err.println("Usage: releng/soak FIRST_SEED END_SEED [KIND...], with kinds from "
                    + List.of(ProjectKind.values()));
            System.exit(2);
        }
        long first = Long.parseLong(arguments[0]);
        long end = Long.parseLong(arguments[1]);
        List<String> kinds = List.of(arguments).subList(2, arguments.length);
        Map<Trial.Outcome, Long> outcomes = new EnumMap<>(Trial.Outcome.class);
        long failures = 0;
        for (long seed = first; seed < end; seed++) {
            Trial trial = trialOf(seed);
            try {
                if (kinds.isEmpty() || kinds.contains(trial.kind().name())) {
                    Trial.Outcome outcome = trial.runFor(TIME_LIMIT);
                    outcomes.merge(outcome, 1L, Long::sum);
                    if (outcome == Trial.Outcome.OUT_OF_TIME) {
                        System.out.println("Out of time: " + trial);
                    }
                }
            } catch (AssertionError | RuntimeException failure) {
                failures++;
                System.out.println("FAILED seed " + seed + ": " + failure);
            }
            if ((seed + 1) % REPORT_EVERY == 0 || seed + 1 == end) {
                System.out.println("Seeds " + first + " to " + seed + ": " + failures + " failed, " + outcomes);
            }
        }
        System.exit(failures == 0 && !outcomes.isEmpty() ? 0 : 1);
    }

    private static Trial trialOf(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        ProjectKind kind = DRAWN_KINDS.get(random.nextInt(DRAWN_KINDS.size()));
        String solver = kind.provers().get(random.nextInt(kind.provers().size()));
        int threads = random.nextInt(4) == 0 ? 2 : 1;
        return new Trial(kind, seed, solver, random.nextInt(MANY_THREADS_ODDS) == 0 ? MANY_THREADS : threads);
    }
}

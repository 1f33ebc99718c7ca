package org.psplib.energy.solve;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.psplib.energy.model.Schedule;

/**
 * Limits and settings of a run. Begin with {@link #DEFAULT}.
 *
 * @param schedules the most schedules to generate; with it and no time limit, a seed repeats exactly
 * @param threads absent for all cores
 * @param parameters values for the solver's {@link Parameter}s, by name
 * @param start a schedule to begin from; where it passes the checker, the result is no worse
 */
public record SolveOptions(
        Optional<Duration> timeLimit,
        OptionalLong schedules,
        long seed,
        OptionalInt threads,
        Map<String, String> parameters,
        Optional<Schedule> start) {
    /** Applies where neither a time limit nor a number of schedules is given. */
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);

    public static final SolveOptions DEFAULT =
            new SolveOptions(Optional.empty(), OptionalLong.empty(), 0, OptionalInt.empty(), Map.of());

    public SolveOptions {
        parameters = Map.copyOf(parameters);
        if (timeLimit.filter(limit -> limit.isNegative() || limit.isZero()).isPresent()
                || schedules.orElse(1) < 1
                || threads.orElse(1) < 1) {
            throw new IllegalArgumentException("The time limit, the schedules and the threads must be positive.");
        }
    }

    public SolveOptions(
            Optional<Duration> timeLimit,
            OptionalLong schedules,
            long seed,
            OptionalInt threads,
            Map<String, String> parameters) {
        this(timeLimit, schedules, seed, threads, parameters, Optional.empty());
    }

    public SolveOptions withStart(Schedule schedule) {
        return new SolveOptions(timeLimit, schedules, seed, threads, parameters, Optional.of(schedule));
    }

    public SolveOptions withTimeLimit(Duration limit) {
        return new SolveOptions(Optional.of(limit), schedules, seed, threads, parameters, start);
    }

    public SolveOptions withSchedules(long count) {
        return new SolveOptions(timeLimit, OptionalLong.of(count), seed, threads, parameters, start);
    }

    public SolveOptions withSeed(long value) {
        return new SolveOptions(timeLimit, schedules, value, threads, parameters, start);
    }

    public SolveOptions withThreads(int count) {
        return new SolveOptions(timeLimit, schedules, seed, OptionalInt.of(count), parameters, start);
    }

    public SolveOptions withParameters(Map<String, String> values) {
        return new SolveOptions(timeLimit, schedules, seed, threads, values, start);
    }

    public int threadCount() {
        return threads.orElseGet(Runtime.getRuntime()::availableProcessors);
    }

    /** The time limit in force. */
    public Optional<Duration> effectiveTimeLimit() {
        return timeLimit.isEmpty() && schedules.isEmpty() ? Optional.of(DEFAULT_TIME_LIMIT) : timeLimit;
    }
}

package org.psplib.energy.cli;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.SolveOptions;
import picocli.CommandLine.Option;

/** The limits and settings of each run. */
final class LimitOptions {
    private static final int MOST_THREADS = 4096;
    private static final double MOST_SECONDS = 1e9;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 11,
            description = "Stop after this time. Default: 10, or none with --schedules.")
    @Nullable
    Double seconds;

    @Option(
            names = "--schedules",
            paramLabel = "N",
            order = 12,
            description = "Stop after this many schedules. With it and a seed, a heuristic repeats exactly.")
    @Nullable
    Long schedules;

    @Option(names = "--threads", paramLabel = "N", order = 14, description = "Threads for one run.")
    @Nullable
    Integer threads;

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            order = 15,
            description = "A solver's parameter; see the solvers command.")
    Map<String, String> parameters = new LinkedHashMap<>();

    SolveOptions withSeed(long seed) {
        SolveOptions options = SolveOptions.DEFAULT.withSeed(seed).withParameters(parameters);
        if (seconds != null) {
            require(
                    seconds > 0 && seconds <= MOST_SECONDS,
                    "--time-limit must be above 0 and at most 1000000000 seconds.");
            options = options.withTimeLimit(Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9))));
        }
        if (schedules != null) {
            require(schedules > 0, "--schedules must be at least 1.");
            options = options.withSchedules(schedules);
        }
        if (threads != null) {
            require(threads > 0 && threads <= MOST_THREADS, "--threads must be from 1 to " + MOST_THREADS + ".");
            options = options.withThreads(threads);
        }
        return options;
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw RefusalException.ofOptions(message);
        }
    }
}

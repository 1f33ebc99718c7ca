package org.psplib.energy.cli;

import java.util.Objects;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.solve.SolveOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One solver with its seed and limits. */
final class SolverOptions {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            order = 10,
            description = "auto (default), search, exact, tabu, or a published method; see the solvers command.")
    String name = Workbench.DEFAULT_SOLVER;

    @Option(names = "--seed", paramLabel = "N", order = 13, description = "The random seed. Default: 0.")
    long seed;

    @Mixin
    LimitOptions limits;

    /** Refuses an unknown solver and limits out of range. Call it before a file is read. */
    SolveOptions options() {
        Objects.requireNonNull(Workbench.solver(name));
        return limits.withSeed(seed);
    }
}

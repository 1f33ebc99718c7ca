package org.psplib.energy.soak;

import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.testing.RandomProjects;
import org.psplib.energy.testing.UnusualNumbers;

/** The kinds of random project on which proofs are tried. */
enum ProjectKind {
    MIXED(RandomProjects::small),
    MANY_DIGITS(seed -> UnusualNumbers.withDecimals(RandomProjects.small(seed), 9, seed)),
    /** Sums of such loads pass 32 bits, where CP-SAT's presolve fails. */
    METERED_LOADS(seed -> UnusualNumbers.withDecimals(penalised(seed), 9, seed)),
    /** No 64-bit unit shows these loads, so solvers must round. */
    TOO_MANY_DIGITS(seed -> UnusualNumbers.withDecimals(RandomProjects.small(seed), 22, seed)),
    VERY_LARGE(seed -> UnusualNumbers.timesPowerOfTen(RandomProjects.small(seed), 6 + (int) (seed % 7))),
    VERY_SMALL(seed -> UnusualNumbers.timesPowerOfTen(RandomProjects.small(seed), -6 - (int) (seed % 7))),
    FIVE_TO_EIGHT(seed -> RandomProjects.ofSize(seed, 5 + (int) (seed % 4))),
    PLANT(RandomProjects::plant),
    METERED_PLANT(seed -> UnusualNumbers.withDecimals(RandomProjects.plant(seed), 9, seed)),
    LARGER_PLANT(seed -> RandomProjects.plantOfSize(seed, 5));

    @SuppressWarnings("ImmutableEnumChecker") // The generators hold no state.
    private final LongFunction<Project> generator;

    ProjectKind(LongFunction<Project> generator) {
        this.generator = generator;
    }

    Project make(long seed) {
        return generator.apply(seed);
    }

    /** How often the soak draws this kind. The larger projects take about five times as long as the others. */
    int share() {
        return this == FIVE_TO_EIGHT || this == LARGER_PLANT ? 1 : 4;
    }

    List<String> provers() {
        return Set.of(PLANT, METERED_PLANT, LARGER_PLANT).contains(this)
                ? List.of("exact", "auto")
                : List.of("exact", "milp", "auto");
    }

    /** False where the numbers may have to be rounded, so that a solver may end without a proof. */
    boolean isAlwaysProved() {
        return this != TOO_MANY_DIGITS && this != VERY_LARGE && this != VERY_SMALL;
    }

    /** A project of three or more activities that pays for leaving an agreed band. */
    private static Project penalised(long seed) {
        return LongStream.iterate(seed << 16, next -> next + 1)
                .mapToObj(RandomProjects::small)
                .filter(project -> project.size() >= 3
                        && project.links().size() <= 1
                        && project.objective().weighs(Measure.COST)
                        && project.tariff().isPresent()
                        && project.loadShape()
                                .flatMap(shape -> shape.agreed().max())
                                .isPresent())
                .findFirst()
                .orElseThrow();
    }
}

package org.psplib.energy.study.tradeoff;

import java.util.List;
import java.util.Optional;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solver;

/**
 * What a project's objective gains over haste. Every result is measured in the project as the user wrote it, and its
 * status says whether the schedule is proved best for its role.
 *
 * @param entries the fastest first; only that one where no schedule was found
 */
public record Comparison(Project project, List<Entry> entries, List<String> notices) {
    /** What a schedule was solved for. */
    public enum Role {
        /** The least makespan, with no regard to anything else. */
        FASTEST("fastest", "Fastest"),
        /** The best by the objective of those that finish as early: what can be saved with no delay. */
        AS_FAST("asFast", "Best as fast"),
        /** The best by the objective. */
        BEST("best", "Best");

        private final String key;
        private final String title;

        Role(String key, String title) {
            this.key = key;
            this.title = title;
        }

        /** The name in JSON and CSV. */
        public String key() {
            return key;
        }

        public String title() {
            return title;
        }
    }

    /** One schedule of the comparison. */
    public record Entry(Role role, Result result) {}

    public Comparison {
        entries = List.copyOf(entries);
        notices = List.copyOf(notices);
    }

    /** The limits hold for each of the up to three solves. After a cancellation, what was found so far is compared. */
    public static Comparison of(Solver solver, Project project, SolveOptions options, Cancellation cancellation) {
        return new ComparisonSolver(solver, project, options, cancellation).compare();
    }

    public List<Result> results() {
        return entries.stream().map(Entry::result).toList();
    }

    /** The fastest schedule's measure minus the best one's: negative where the objective gives some of it up. */
    public Optional<Rational> saving(Measure measure) {
        return entries.get(0)
                .result()
                .solution()
                .flatMap(fastest -> entries.get(entries.size() - 1)
                        .result()
                        .solution()
                        .map(best -> fastest.measures()
                                .of(measure)
                                .minus(best.measures().of(measure))));
    }
}

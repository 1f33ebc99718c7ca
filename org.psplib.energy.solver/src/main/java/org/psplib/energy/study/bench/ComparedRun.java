package org.psplib.energy.study.bench;

import java.util.Optional;
import org.psplib.energy.formats.bounds.PublishedValue;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Status;

/** A run beside what is published about its instance. */
record ComparedRun(LoggedRun run, Optional<PublishedValue> known) {
    /** By how many per cent the run is worse than the optimum or, where that is open, the best known schedule. */
    Optional<Rational> deviation() {
        return known.flatMap(PublishedValue::best)
                .filter(best -> best.signum() != 0)
                .flatMap(best ->
                        run.value().map(value -> worseBy(value, best).times(100).dividedBy(best.max(best.negate()))));
    }

    /** By how many per cent the makespan is above the critical path, where the makespan is the objective. */
    Optional<Rational> aboveCriticalPath() {
        return run.criticalPath()
                .filter(path -> path.signum() > 0 && run.objective() == Objective.Kind.MAKESPAN)
                .flatMap(path -> run.makespan()
                        .map(makespan -> makespan.minus(path).times(100).dividedBy(path)));
    }

    boolean reachesBest() {
        return known.flatMap(PublishedValue::best)
                .flatMap(best -> run.value().map(value -> !isWorse(value, best)))
                .orElse(false);
    }

    Optional<String> contradiction() {
        if (known.isEmpty()) {
            return Optional.empty();
        }
        PublishedValue published = known.get();
        if (published.infeasible()) {
            return run.value().map(value -> "has a schedule, but is published as infeasible");
        }
        if (run.status() == Status.INFEASIBLE) {
            return published
                    .best()
                    .map(best -> "is called infeasible, but a schedule of " + shown(best) + " is published");
        }
        Optional<String> ofValue = published
                .bound()
                .flatMap(bound -> run.value()
                        .filter(value -> isWorse(bound, value))
                        .map(value -> "has the value " + shown(value) + ", past the published bound " + shown(bound)));
        return ofValue.or(() -> published
                .best()
                .flatMap(best -> run.bound()
                        .filter(bound -> isWorse(bound, best))
                        .map(bound -> "has the bound " + shown(bound) + ", but a schedule of " + shown(best)
                                + " is published")));
    }

    private boolean isWorse(Rational first, Rational second) {
        return worseBy(first, second)
                        .compareTo(known.map(PublishedValue::tolerance).orElse(Rational.ZERO))
                > 0;
    }

    private Rational worseBy(Rational first, Rational second) {
        return run.objective() == Objective.Kind.EFFICIENCY ? second.minus(first) : first.minus(second);
    }

    private static String shown(Rational value) {
        return value.toDecimalString(6);
    }
}

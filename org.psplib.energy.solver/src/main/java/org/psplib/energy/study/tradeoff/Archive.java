package org.psplib.energy.study.tradeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Solution;

/**
 * What is known of a front: the best schedules, and what the solver has proved about the rest. One measure is capped
 * and the other minimised. Gap {@code i} lies before point {@code i}, and the last gap lies beyond the last point.
 */
final class Archive {
    /** No schedule within the cap is below the floor. No cap means any schedule; no floor means there is none at all. */
    private record Proof(Optional<Rational> cap, Optional<Rational> floor) {}

    private final Measure capped;
    private final Measure minimised;
    private final Rational step;
    private final List<Solution> points = new ArrayList<>();
    private final List<Proof> proofs = new ArrayList<>();

    Archive(Measure capped, Measure minimised, Rational step) {
        this.capped = capped;
        this.minimised = minimised;
        this.step = step;
        if (capped != Measure.COST) {
            // Only a cost can be negative.
            proofs.add(new Proof(Optional.of(step.negate()), Optional.empty()));
        }
    }

    /** In rising order of the capped measure, and so in falling order of the other. */
    List<Solution> points() {
        return points;
    }

    void add(Solution found) {
        if (points.stream().noneMatch(held -> covers(held, found))) {
            points.removeIf(held -> covers(found, held));
            points.add(found);
            points.sort(Comparator.comparing(point -> point.measures().of(capped)));
        }
    }

    void prove(Optional<Rational> cap, Optional<Rational> floor) {
        proofs.add(new Proof(cap, floor));
    }

    Rational cappedAt(int point) {
        return points.get(point).measures().of(capped);
    }

    Rational minimisedAt(int point) {
        return points.get(point).measures().of(minimised);
    }

    /** The largest value of the capped measure in a gap; none for the last gap. */
    Optional<Rational> topOf(int gap) {
        return gap == points.size()
                ? Optional.empty()
                : Optional.of(cappedAt(gap).minus(step));
    }

    /** The value that a new point in a gap has to beat; none for the first gap, where any schedule is news. */
    Optional<Rational> levelOf(int gap) {
        return gap == 0 ? Optional.empty() : Optional.of(minimisedAt(gap - 1));
    }

    /** Whether no schedule within a cap is below a level. */
    boolean rulesOut(Optional<Rational> cap, Optional<Rational> level) {
        return proofs.stream().anyMatch(proof -> compare(proof.cap(), cap) >= 0 && compare(proof.floor(), level) >= 0);
    }

    boolean isClosed(int gap) {
        return rulesOut(topOf(gap), levelOf(gap));
    }

    boolean isComplete() {
        return IntStream.rangeClosed(0, points.size()).allMatch(this::isClosed);
    }

    /** Whether no schedule is better than a point in one measure and as good in the other. */
    boolean isProved(int point) {
        Optional<Rational> value = Optional.of(minimisedAt(point));
        return rulesOut(Optional.of(cappedAt(point)), value)
                && proofs.stream()
                        .anyMatch(
                                proof -> compare(proof.cap(), topOf(point)) >= 0 && compare(proof.floor(), value) > 0);
    }

    private boolean covers(Solution one, Solution other) {
        return Stream.of(capped, minimised)
                .allMatch(measure ->
                        one.measures().of(measure).compareTo(other.measures().of(measure)) <= 0);
    }

    /** An absent value is larger than any. */
    private static int compare(Optional<Rational> a, Optional<Rational> b) {
        return a.isPresent() && b.isPresent() ? a.get().compareTo(b.get()) : Boolean.compare(a.isEmpty(), b.isEmpty());
    }
}

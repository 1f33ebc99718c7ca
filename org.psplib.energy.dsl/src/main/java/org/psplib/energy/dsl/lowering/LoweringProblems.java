package org.psplib.energy.dsl.lowering;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.problems.Problem;

/** Collects the problems of one lowering, and knows whether anything had to be left out. */
final class LoweringProblems {
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final OperationCanceledManager cancellation = new OperationCanceledManager();
    private final CancelIndicator cancel;
    private int failures;

    LoweringProblems(CancelIndicator cancel) {
        this.cancel = cancel;
    }

    /** The step's result, or empty where it was rejected. */
    <T> Optional<T> attempt(Supplier<T> step) {
        cancellation.checkCanceled(cancel);
        try {
            return Optional.of(step.get());
        } catch (Rejection rejection) {
            problems.addAll(rejection.problems());
            failures++;
            return Optional.empty();
        }
    }

    void add(Problem problem) {
        problems.add(problem);
        failures += problem.isError() ? 1 : 0;
    }

    List<Problem> problems() {
        return List.copyOf(problems);
    }

    boolean isComplete() {
        return failures == 0;
    }

    /** Grows with each error and each step that is rejected. */
    int failures() {
        return failures;
    }
}

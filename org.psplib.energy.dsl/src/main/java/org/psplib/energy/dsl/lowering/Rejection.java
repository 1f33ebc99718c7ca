package org.psplib.energy.dsl.lowering;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;

/** Abandons one statement. Lowering notes the problem and goes on with the next. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    private Rejection(List<Problem> problems) {
        super(null, null, false, false);
        this.problems = problems;
    }

    static Rejection of(Problem problem) {
        return new Rejection(List.of(problem));
    }

    static Rejection at(EObject object, String code, String message) {
        return of(Problem.error(Place.of(object), code, message));
    }

    /** For a fault that is reported elsewhere: a syntax error, an unknown name or a broken setting. */
    static Rejection silent() {
        return new Rejection(List.of());
    }

    /** The parser leaves parts of a half-typed statement out. */
    static <T> T unlessMissing(@Nullable T part) {
        if (part == null) {
            throw silent();
        }
        return part;
    }

    List<Problem> problems() {
        return problems;
    }
}

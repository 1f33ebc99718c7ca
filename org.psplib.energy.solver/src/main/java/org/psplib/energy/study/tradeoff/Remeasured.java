package org.psplib.energy.study.tradeoff;

import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.solve.Solution;

/** Brings the schedule of a capped or re-aimed copy back to the user's own project. */
final class Remeasured {
    private Remeasured() {}

    static Solution in(Checker original, Solution found) {
        Verdict verdict = original.check(found.schedule());
        if (!verdict.isFeasible()) {
            throw new IllegalStateException("A schedule of a narrowed project breaks the project: "
                    + verdict.violations().get(0).message());
        }
        return new Solution(found.schedule(), verdict.measures().orElseThrow());
    }
}

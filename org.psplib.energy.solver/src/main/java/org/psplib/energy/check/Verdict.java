package org.psplib.energy.check;

import java.util.List;
import java.util.Optional;

/** The checker's answer. Measures are absent only where the schedule does not fit the project's activities and modes. */
public record Verdict(List<Violation> violations, Optional<Measures> measures) {
    public Verdict {
        violations = List.copyOf(violations);
    }

    public boolean isFeasible() {
        return violations.isEmpty();
    }
}

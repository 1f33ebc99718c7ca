package org.psplib.energy.analysis;

import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.psplib.energy.model.Part;

/**
 * Something that is wrong with a well-formed project, or worth a second look. The message gives the cause, then the
 * remedy.
 *
 * @param resource the resource whose demand is at fault, where the part is a mode
 * @param enough the least time that would mend it, where the part is a deadline, fixed start or horizon
 */
public record Finding(
        boolean isError, String code, String message, Part part, OptionalInt resource, OptionalLong enough) {
    public static final String CYCLE = "cycle";
    public static final String CONTRADICTING_LAGS = "contradicting-lags";
    public static final String DEADLINE_TOO_EARLY = "deadline-too-early";
    public static final String FIXED_TOO_EARLY = "fixed-too-early";
    public static final String HORIZON_TOO_SHORT = "horizon-too-short";
    public static final String DEMAND_ABOVE_CAPACITY = "demand-above-capacity";
    public static final String IMPOSSIBLE_MODE = "impossible-mode";
    public static final String BUDGET_TOO_SMALL = "budget-too-small";
    public static final String BASE_LOAD_ABOVE_LIMIT = "base-load-above-limit";
    public static final String NO_SHARED_MACHINE = "no-shared-machine";
    public static final String BAD_BAND = "bad-band";
    public static final String NO_EFFICIENCY = "no-efficiency";
    public static final String UNUSED_RESOURCE = "unused-resource";
    public static final String REDUNDANT_LINK = "redundant-link";
    public static final String DOMINATED_MODE = "dominated-mode";

    /** True where an error with this code shows limits that no schedule can meet, rather than a malformed project. */
    public static boolean provesInfeasible(String code) {
        return Set.of(
                        CONTRADICTING_LAGS,
                        DEADLINE_TOO_EARLY,
                        FIXED_TOO_EARLY,
                        HORIZON_TOO_SHORT,
                        IMPOSSIBLE_MODE,
                        BUDGET_TOO_SMALL,
                        BASE_LOAD_ABOVE_LIMIT,
                        NO_SHARED_MACHINE)
                .contains(code);
    }

    /** A demand above capacity is a slip in a typed project, but benchmark sets have such infeasible instances on purpose. */
    public Finding asPublished() {
        return code.equals(DEMAND_ABOVE_CAPACITY)
                ? new Finding(isError, IMPOSSIBLE_MODE, message, part, resource, enough)
                : this;
    }

    static Finding error(String code, Part part, String message) {
        return new Finding(true, code, message, part, OptionalInt.empty(), OptionalLong.empty());
    }

    static Finding warning(String code, Part part, String message) {
        return new Finding(false, code, message, part, OptionalInt.empty(), OptionalLong.empty());
    }
}

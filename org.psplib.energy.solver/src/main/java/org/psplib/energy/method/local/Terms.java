package org.psplib.energy.method.local;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.model.Feature;

/** Which term values which feature. A new feature does not compile until it has its place here. */
enum Terms {
    MODES,
    POOLS,
    LATENESS,
    CHANGEOVERS,
    DOWNTIME,
    LOAD;

    /** Only those that the project needs. */
    static Term[] of(WorkingSchedule schedule) {
        Set<Terms> needed = EnumSet.of(MODES);
        if (Arrays.stream(schedule.tables.modes).anyMatch(mode -> mode.pools.length > 0)) {
            needed.add(POOLS);
        }
        schedule.tables.features.forEach(feature -> valuing(feature).ifPresent(needed::add));
        return needed.stream().map(kind -> kind.make(schedule)).toArray(Term[]::new);
    }

    /** Empty where {@link Fitting} keeps the rule, or the feature is only a fact that others read. */
    private static Optional<Terms> valuing(Feature feature) {
        return switch (feature) {
            case MODES, ENERGY, MODE_COSTS, BUDGETS -> Optional.of(MODES);
            case TARDINESS_OBJECTIVE -> Optional.of(LATENESS);
            case CHANGEOVERS -> Optional.of(CHANGEOVERS);
            case IDLE, WARMUP -> Optional.of(DOWNTIME);
            case TARIFF,
                    PENALTIES,
                    FEE,
                    FEED_IN,
                    DEMAND_CHARGES,
                    ALLOWED_MIN,
                    ALLOWED_MAX,
                    AGREED_BAND,
                    METERED_MAX,
                    PEAK_OBJECTIVE,
                    BASE_LOAD,
                    GENERATION,
                    OVERHEAD,
                    METERING,
                    PROFILES -> Optional.of(LOAD);
            case CALENDARS,
                    SKILLS,
                    LAGS,
                    RELEASES,
                    DEADLINES,
                    FIXED_STARTS,
                    FIXED_MODES,
                    HORIZON,
                    ASSUMED_HORIZON,
                    PAUSES,
                    SAME_MACHINE,
                    NAMED_MACHINE,
                    CLOCK,
                    FAMILIES,
                    ORDERS,
                    DUE_DATES,
                    ENERGY_BUDGET,
                    COST_CAP,
                    MAKESPAN_OBJECTIVE,
                    SPAN_OBJECTIVE,
                    ENERGY_OBJECTIVE,
                    COST_OBJECTIVE,
                    EFFICIENCY_OBJECTIVE -> Optional.empty();
        };
    }

    private Term make(WorkingSchedule schedule) {
        return switch (this) {
            case MODES -> new ModeTerm(schedule);
            case POOLS -> new PoolTerm(schedule.tables);
            case LATENESS -> new LatenessTerm(schedule);
            case CHANGEOVERS -> new ChangeoverTerm(schedule);
            case DOWNTIME -> new DowntimeTerm(schedule);
            case LOAD -> new LoadTerm(schedule);
        };
    }
}

package org.psplib.energy.dsl.problems;

import org.psplib.energy.analysis.Finding;

/**
 * The code of each diagnostic. A code ties a check to its quick fix and never changes. Where "Data" is given, an issue
 * carries those strings; a replacement stands for exactly the marked text.
 */
public final class IssueCodes {
    /** Data: a replacement, where the word looks misspelt. */
    public static final String SYNTAX = "syntax";

    public static final String TOO_LARGE = "too-large";
    public static final String UNREADABLE_IMPORT = "unreadable-import";
    public static final String BROKEN_IMPORT = "broken-import";
    public static final String IMPORT_CYCLE = "import-cycle";
    public static final String SCENARIO_CYCLE = "scenario-cycle";
    public static final String NO_PROJECT = "no-project";
    public static final String CHOOSE_PROJECT = "choose-project";

    /** An activity, project, tariff, load shape or mode. Data: replacements, the likeliest first. */
    public static final String UNKNOWN_NAME = "unknown-name";

    /** Marks the name in a demand or after {@code on}. Data: replacements. */
    public static final String UNKNOWN_RESOURCE = "unknown-resource";

    /** Data: replacements. */
    public static final String UNKNOWN_SKILL = "unknown-skill";

    public static final String MACHINE_LACKS_SKILL = "machine-lacks-skill";
    public static final String DUPLICATE_NAME = "duplicate-name";
    public static final String REPEATED_STATEMENT = "repeated-statement";
    public static final String MISSING_DURATION = "missing-duration";
    public static final String MISSING_CAPACITY = "missing-capacity";
    public static final String MISSING_SLOT = "missing-slot";
    public static final String MISSING_START = "missing-start";
    public static final String MISSING_HORIZON = "missing-horizon";
    public static final String MISSING_ZONE = "missing-zone";
    public static final String IMPLIED_HORIZON = "implied-horizon";
    public static final String BAD_NUMBER = "bad-number";
    public static final String DECIMAL_COMMA = "decimal-comma";
    public static final String AMBIGUOUS_CURRENCY = "ambiguous-currency";
    public static final String AMBIGUOUS_LAG = "ambiguous-lag";

    /** Marks the unit. Data: replacements. */
    public static final String WRONG_UNIT = "wrong-unit";

    /** Data: replacements that add a unit to the marked number. */
    public static final String MISSING_UNIT = "missing-unit";

    /** Data, where a length of time is marked: the replacement rounded up, then rounded down unless that is zero. */
    public static final String NOT_WHOLE_SLOTS = "not-whole-slots";

    /** A date, clock time, time zone, day or range. Data: replacements, if any. */
    public static final String BAD_TIME = "bad-time";

    public static final String MISPLACED_OPTION = "misplaced-option";
    public static final String SERIES_ENDS_EARLY = "series-ends-early";
    public static final String SERIES_FILE = "series-file";
    public static final String BAD_OBJECTIVE = "bad-objective";

    /** A time without a unit, where its author may have meant hours. Data: replacements. */
    public static final String BARE_TIME = "bare-time";

    /** A list that repeats across a change of the clocks. Data: a replacement, if there is one. */
    public static final String DRIFTING_LIST = "drifting-list";

    /** A charge that counts per kWh beside prices in another unit. Data: replacements. */
    public static final String AMBIGUOUS_PRICE = "ambiguous-price";

    /** A tariff in a project that states no objective. */
    public static final String IGNORED_TARIFF = "ignored-tariff";

    /** Due dates under an objective without tardiness. */
    public static final String IGNORED_DUE_DATE = "ignored-due-date";

    /** A measure of the objective that is zero for every schedule. */
    public static final String EMPTY_MEASURE = "empty-measure";

    /** A statement that can never apply. Data: replacements, if any. */
    public static final String NO_EFFECT = "no-effect";

    public static final String BASE_LOAD_ABOVE_LIMIT = Finding.BASE_LOAD_ABOVE_LIMIT;
    public static final String NO_SHARED_MACHINE = Finding.NO_SHARED_MACHINE;

    public static final String UNKNOWN_ROLE = "unknown-role";
    public static final String ORDERS_FILE = "orders-file";
    public static final String MISSING_QUANTITY = "missing-quantity";
    public static final String EMPTY_ROUTING = "empty-routing";
    public static final String BAD_PROFILE = "bad-profile";

    /** Idle power, a warm-up or a changeover on a resource that can do several things at once. */
    public static final String NOT_SINGLE = "not-single";

    /** Marks the horizon. Data: the next longer and the next shorter one that fit. */
    public static final String NOT_WHOLE_INTERVALS = "not-whole-intervals";

    /** Marks the predecessor of each link on the cycle. */
    public static final String CYCLE = Finding.CYCLE;

    /** Marks the predecessor of each link that takes part. */
    public static final String CONTRADICTING_LAGS = Finding.CONTRADICTING_LAGS;

    /** Marks the time. Data: the least replacement that is late enough. */
    public static final String DEADLINE_TOO_EARLY = Finding.DEADLINE_TOO_EARLY;

    /** Marks the time. Data: the least replacement that is late enough. */
    public static final String HORIZON_TOO_SHORT = Finding.HORIZON_TOO_SHORT;

    /** Marks the predecessor. */
    public static final String REDUNDANT_LINK = Finding.REDUNDANT_LINK;

    public static final String FIXED_TOO_EARLY = Finding.FIXED_TOO_EARLY;
    public static final String DEMAND_ABOVE_CAPACITY = Finding.DEMAND_ABOVE_CAPACITY;
    public static final String IMPOSSIBLE_MODE = Finding.IMPOSSIBLE_MODE;
    public static final String BUDGET_TOO_SMALL = Finding.BUDGET_TOO_SMALL;
    public static final String BAD_BAND = Finding.BAD_BAND;
    public static final String NO_EFFICIENCY = Finding.NO_EFFICIENCY;
    public static final String UNUSED_RESOURCE = Finding.UNUSED_RESOURCE;
    public static final String DOMINATED_MODE = Finding.DOMINATED_MODE;

    private IssueCodes() {}
}

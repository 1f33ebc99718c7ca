package org.psplib.energy.formats.jobs;

/** What some benchmark formats hold and others do not. */
public enum FormatFeature {
    MODES,
    ENERGY,
    BUDGETS,
    /** Lags, releases, deadlines and fixed starts. */
    LAGS,
    HORIZON,
    /** One release that all activities share. */
    COMMON_RELEASE,
    NAMES
}

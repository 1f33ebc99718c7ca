package org.psplib.energy.tables.series;

/** The seconds in which a row holds: from {@code from}, up to but not including {@code to}. */
record Interval(long from, long to, Row row) {}

package org.psplib.energy.tables.series;

import org.psplib.energy.tables.cells.Row;

/** The seconds in which a row holds: from {@code from}, up to but not including {@code to}. */
record Interval(long from, long to, Row row) {}

/**
 * Reads price downloads and other series from CSV, JSON, XML and workbooks. A dialect turns a file into a table; one set of rules then
 * finds the table's times, numbers and units. The entry is {@link org.psplib.energy.tables.series.SeriesTable}.
 */
@NullMarked
@Internal
package org.psplib.energy.tables.series;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

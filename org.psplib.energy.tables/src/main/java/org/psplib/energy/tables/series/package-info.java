/**
 * Reads price downloads and other series from CSV and JSON. A dialect turns text into a table; one set of rules then
 * finds the table's times, numbers and units. The entry is {@link org.psplib.energy.tables.series.PriceFile}.
 */
@NullMarked
@Internal
package org.psplib.energy.tables.series;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

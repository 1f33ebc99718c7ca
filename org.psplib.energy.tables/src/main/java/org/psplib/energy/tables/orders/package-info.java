/** Reads a table of orders. The entry is {@link org.psplib.energy.tables.orders.OrderTable}. */
@NullMarked
@Internal
package org.psplib.energy.tables.orders;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

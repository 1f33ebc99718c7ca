/** The rows and cells of a user's table, and the times and numbers in them. Series and orders are both read from here. */
@NullMarked
@Internal
package org.psplib.energy.tables.cells;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

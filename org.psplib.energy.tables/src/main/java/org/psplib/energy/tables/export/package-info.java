/** Schedules and trade-offs as tables. */
@Internal
@NullMarked
package org.psplib.energy.tables.export;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

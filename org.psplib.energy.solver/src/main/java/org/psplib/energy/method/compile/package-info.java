/** The project as arrays, made once for all methods: the calendars, the bill, the links and the time windows. */
@NullMarked
@Internal
package org.psplib.energy.method.compile;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

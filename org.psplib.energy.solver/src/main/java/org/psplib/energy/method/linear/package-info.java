/** The time-indexed linear model: solved through OR-Tools, or written for any other solver. */
@NullMarked
@Internal
package org.psplib.energy.method.linear;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

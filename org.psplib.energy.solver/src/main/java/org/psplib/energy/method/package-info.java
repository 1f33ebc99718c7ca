/** What the ways to solve share: the bill, the terms of the objective, time windows and whole-number scales. */
@Internal
@NullMarked
package org.psplib.energy.method;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** What the ways to solve share: the objective's terms, time windows and whole-number scales. */
@Internal
@NullMarked
package org.psplib.energy.method;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

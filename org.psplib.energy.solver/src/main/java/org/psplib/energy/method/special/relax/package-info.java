/** The linear relaxation over slots, with equal activities and machines counted, and the schedules made from it. */
@Internal
@NullMarked
package org.psplib.energy.method.special.relax;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

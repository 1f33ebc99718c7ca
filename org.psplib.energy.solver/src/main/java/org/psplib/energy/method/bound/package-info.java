/** A bound for plants, from a price on each resource and on the load in each slot. */
@NullMarked
@Internal
package org.psplib.energy.method.bound;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

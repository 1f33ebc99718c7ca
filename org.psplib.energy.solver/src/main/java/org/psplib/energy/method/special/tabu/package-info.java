/** Tabu search that moves a critical activity to another place or machine. */
@NullMarked
@Internal
package org.psplib.energy.method.special.tabu;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

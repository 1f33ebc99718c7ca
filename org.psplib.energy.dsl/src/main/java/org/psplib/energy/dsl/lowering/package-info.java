/** From the syntax tree to the model that solvers take: units, clock times, series and modes. */
@NullMarked
@Internal
package org.psplib.energy.dsl.lowering;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

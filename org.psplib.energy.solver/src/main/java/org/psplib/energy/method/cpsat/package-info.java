/** Proofs and bounds through OR-Tools CP-SAT, on whole numbers that never overstate a cost. */
@NullMarked
@Internal
package org.psplib.energy.method.cpsat;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

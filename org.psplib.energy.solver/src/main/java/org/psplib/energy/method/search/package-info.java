/** The tuned heuristic: a memetic search over activity lists and, where the time of day matters, annealing over starts. */
@NullMarked
@Internal
package org.psplib.energy.method.search;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

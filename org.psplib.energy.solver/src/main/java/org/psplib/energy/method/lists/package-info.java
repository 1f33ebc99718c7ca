/** Searches over activity lists: a memetic one, and an annealing of the sequence of orders and of operations. */
@NullMarked
@Internal
package org.psplib.energy.method.lists;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

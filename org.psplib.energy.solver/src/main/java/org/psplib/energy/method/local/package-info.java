/** One schedule that is changed in place, with a term for each rule of the model, and the annealing that moves it. */
@NullMarked
@Internal
package org.psplib.energy.method.local;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

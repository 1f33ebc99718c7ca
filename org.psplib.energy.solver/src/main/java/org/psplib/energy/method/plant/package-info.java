/** A plant's schedule that is changed in place and valued incrementally, for the search to work on. */
@NullMarked
@Internal
package org.psplib.energy.method.plant;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

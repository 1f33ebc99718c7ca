/** PSPLIB's {@code .sm} and {@code .mm} layout, MMLIB's variant of it, and PSPLIB-ENERGY. */
@NullMarked
@Internal
package org.psplib.energy.formats.psplib;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

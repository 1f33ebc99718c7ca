/** Patterson's {@code .rcp} layout, which RanGen also writes. */
@NullMarked
@Internal
package org.psplib.energy.formats.patterson;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

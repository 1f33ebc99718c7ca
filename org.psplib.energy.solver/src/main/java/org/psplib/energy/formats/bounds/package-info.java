/** Published bounds: CSV tables and PSPLIB's own solution files. */
@NullMarked
@Internal
package org.psplib.energy.formats.bounds;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

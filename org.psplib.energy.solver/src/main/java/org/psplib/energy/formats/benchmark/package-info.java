/** The entry to all benchmark formats: recognition by content, reading, writing and the energy extension. */
@NullMarked
@Internal
package org.psplib.energy.formats.benchmark;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** What every reader and writer shares: decoding, atomic writing and diagnostics. Each format has a sub-package. */
@NullMarked
@Internal
package org.psplib.energy.formats;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

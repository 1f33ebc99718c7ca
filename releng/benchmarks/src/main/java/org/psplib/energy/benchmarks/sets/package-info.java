/** Other authors' benchmark sets, read from their own files; see docs/benchmarks.md. */
@NullMarked
@Internal
package org.psplib.energy.benchmarks.sets;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

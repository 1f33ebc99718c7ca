/** The experiments of the source papers; see docs/reproduction.md. */
@NullMarked
@Internal
package org.psplib.energy.benchmarks.papers;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

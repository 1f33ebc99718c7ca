/** Measurements that need the machine to themselves. They are no part of a release. */
@NullMarked
@Internal
package org.psplib.energy.benchmarks;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** Questions that take several runs: the Pareto front of two measures, and what an objective saves against haste. */
@NullMarked
@Internal
package org.psplib.energy.study.tradeoff;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

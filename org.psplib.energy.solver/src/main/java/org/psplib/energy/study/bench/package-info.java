/** Experiments: files by solvers by seeds, a log that survives a kill, and the literature's table. */
@NullMarked
@Internal
package org.psplib.energy.study.bench;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

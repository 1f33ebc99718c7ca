/** Why a project has no schedule. */
@NullMarked
@Internal
package org.psplib.energy.study.explain;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

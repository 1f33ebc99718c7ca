/** Plans the rest of a project that is under way. */
@NullMarked
@Internal
package org.psplib.energy.study.replan;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** Run As: launch configurations, and the child process that solves. */
@Internal
@NullMarked
package org.psplib.energy.dsl.ui.launch;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** Engines for one shape of project, and the way from a project to the nearest of those shapes. */
@NullMarked
@Internal
package org.psplib.energy.method.special;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

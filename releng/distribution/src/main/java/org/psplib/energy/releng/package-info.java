/** Build steps that assemble the IDE, the update site and the archives. */
@Internal
@NullMarked
package org.psplib.energy.releng;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** The perspective, and what opens when the workbench starts. */
@Internal
@NullMarked
package org.psplib.energy.dsl.ui.workbench;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** The Schedule, Network and Runs views, and the store of runs that the launcher fills. */
@NullMarked
@Internal
package org.psplib.energy.dsl.ui.views;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

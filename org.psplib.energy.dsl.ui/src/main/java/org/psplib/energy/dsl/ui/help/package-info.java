/** The manual inside the workbench: the pages of the docs folder, shown without a browser or a network. */
@Internal
@NullMarked
package org.psplib.energy.dsl.ui.help;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

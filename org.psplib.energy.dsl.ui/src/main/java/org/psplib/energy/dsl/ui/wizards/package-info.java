/** Wizards for new projects and files, import and export. */
@Internal
@NullMarked
package org.psplib.energy.dsl.ui.wizards;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

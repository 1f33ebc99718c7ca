/** What all parts of the Eclipse plug-in share. */
@Internal
@NullMarked
package org.psplib.energy.dsl.ui;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** The builder: saving a project file marks its problems and runs the generator. */
@Internal
@NullMarked
package org.psplib.energy.dsl.ui.builder;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

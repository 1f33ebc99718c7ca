/** The PSPLIB-ENERGY files that saving a project produces. */
@NullMarked
@Internal
package org.psplib.energy.dsl.generator;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** Lays a file out in the standard style. */
@Internal
@NullMarked
package org.psplib.energy.dsl.formatting;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

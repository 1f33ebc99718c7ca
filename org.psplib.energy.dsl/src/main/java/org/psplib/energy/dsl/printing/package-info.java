/** From the model back to text. */
@NullMarked
@Internal
package org.psplib.energy.dsl.printing;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

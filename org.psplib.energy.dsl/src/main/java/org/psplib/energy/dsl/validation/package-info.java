/** One small check for each topic. Rules about the model come from the solver module. */
@NullMarked
@Internal
package org.psplib.energy.dsl.validation;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** The one description of each statement, which completion, hover, colouring, formatting and messages read. */
@NullMarked
@Internal
package org.psplib.energy.dsl.statements;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

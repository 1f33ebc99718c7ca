/** The methods of the source papers, as published. docs/reproduction.md says what was chosen where a paper is silent. */
@NullMarked
@Internal
package org.psplib.energy.method.published;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

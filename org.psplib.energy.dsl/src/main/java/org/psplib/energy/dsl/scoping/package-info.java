/** What a name refers to, across imports and scenarios. */
@NullMarked
@Internal
package org.psplib.energy.dsl.scoping;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** The default solver, which shares the cores between the search and the exact methods. */
@NullMarked
@Internal
package org.psplib.energy.method.auto;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

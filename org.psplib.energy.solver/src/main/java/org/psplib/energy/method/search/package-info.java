/** The general engine: it shares each thread between the searches over lists and the local one. */
@NullMarked
@Internal
package org.psplib.energy.method.search;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

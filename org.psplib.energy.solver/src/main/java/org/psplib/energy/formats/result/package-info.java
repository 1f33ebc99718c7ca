/** A result as tables and as JSON, and anyone's schedule read from JSON. */
@NullMarked
@Internal
package org.psplib.energy.formats.result;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** A result as JSON and as CSV, and anyone's schedule read from JSON. */
@NullMarked
@Internal
package org.psplib.energy.formats.result;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

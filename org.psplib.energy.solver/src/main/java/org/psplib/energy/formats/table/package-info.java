/** Tables as CSV and as aligned text. */
@NullMarked
@Internal
package org.psplib.energy.formats.table;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** ProGen/max's single-mode {@code .sch} layout, with start-to-start lags. */
@NullMarked
@Internal
package org.psplib.energy.formats.progen;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

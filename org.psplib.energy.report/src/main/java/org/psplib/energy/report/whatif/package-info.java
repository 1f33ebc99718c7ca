/** Changing a schedule by hand, and what the checker then says. Nothing here knows a toolkit. */
@NullMarked
@Internal
package org.psplib.energy.report.whatif;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** The shortest schedule on dedicated machines where the energy of each metering interval is capped. */
@NullMarked
@Internal
package org.psplib.energy.method.special.metered;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

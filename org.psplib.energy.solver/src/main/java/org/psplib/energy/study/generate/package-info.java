/** Seeded random projects, and the ProGen indicators that describe them. */
@NullMarked
@Internal
package org.psplib.energy.study.generate;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** The independent checker and the measures, in exact arithmetic. It shares no code with any solver. Public API. */
@NullMarked
package org.psplib.energy.check;

import org.jspecify.annotations.NullMarked;

/** The {@code .energy} language: its set-up, and the entry points for reading and writing projects. */
@NullMarked
@Internal
package org.psplib.energy.dsl;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

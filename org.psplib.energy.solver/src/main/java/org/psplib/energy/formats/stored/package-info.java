/** The written form of a run with its whole project, in exact numbers. It does not follow the fields of any class. */
@NullMarked
@Internal
package org.psplib.energy.formats.stored;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

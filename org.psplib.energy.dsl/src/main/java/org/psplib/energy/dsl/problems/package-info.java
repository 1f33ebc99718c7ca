/** What is wrong with a file, and where. */
@NullMarked
@Internal
package org.psplib.energy.dsl.problems;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** What every search needs beside its moves: its share of the limits, its best schedule, and its choice among moves. */
@NullMarked
@Internal
package org.psplib.energy.method.effort;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** The command line. Commands parse options and print; the work is done by the other modules. */
@NullMarked
@Internal
package org.psplib.energy.cli;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** Job shop and flexible job shop files. */
@NullMarked
@Internal
package org.psplib.energy.formats.shop;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** Branch and bound and enumeration for small projects. They need no native code. */
@Internal
@NullMarked
package org.psplib.energy.method.special.branch;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

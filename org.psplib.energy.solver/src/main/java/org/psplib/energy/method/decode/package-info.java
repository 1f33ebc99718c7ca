/** Schedule generation on primitive arrays, shared by the heuristics. Nothing here allocates while it decodes. */
@NullMarked
@Internal
package org.psplib.energy.method.decode;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

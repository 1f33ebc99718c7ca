/** Editor services, shared by the Eclipse plug-in and the language server. */
@Internal
@NullMarked
package org.psplib.energy.dsl.ide;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

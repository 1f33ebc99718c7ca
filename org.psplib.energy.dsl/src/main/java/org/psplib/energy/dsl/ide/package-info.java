/** Editor services, shared by the Eclipse plug-in and the language server. */
@NullMarked
package org.psplib.energy.dsl.ide;

import org.jspecify.annotations.NullMarked;

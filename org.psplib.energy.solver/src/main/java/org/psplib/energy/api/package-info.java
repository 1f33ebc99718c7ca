/** The entry point for programs that use the solvers as a library. Public API. */
@NullMarked
package org.psplib.energy.api;

import org.jspecify.annotations.NullMarked;

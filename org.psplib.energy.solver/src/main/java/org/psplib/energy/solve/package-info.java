/** How a solver is run and what comes of it. Public API, except for what is marked internal. */
@NullMarked
package org.psplib.energy.solve;

import org.jspecify.annotations.NullMarked;

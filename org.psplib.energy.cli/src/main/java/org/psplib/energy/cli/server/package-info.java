/** The language server: the editor services of the language over the Language Server Protocol. */
@Internal
@NullMarked
package org.psplib.energy.cli.server;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** Facts that follow from a project without solving it. The editor's validator and the file readers share them. */
@NullMarked
@Internal
package org.psplib.energy.analysis;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

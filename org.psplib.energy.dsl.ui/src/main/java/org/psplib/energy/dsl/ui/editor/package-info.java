/** Joins Eclipse's Generic Editor to the editor services of the language. */
@Internal
@NullMarked
package org.psplib.energy.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** What can be typed at a place: the grammar says which kinds of word, and the model which ones. */
@Internal
@NullMarked
package org.psplib.energy.dsl.ide.completion;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** Names, strings and syntax errors: what lies between text and the syntax tree. */
@NullMarked
@Internal
package org.psplib.energy.dsl.syntax;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

/** What the benchmark formats share: rows of whole numbers, numbered jobs between two dummies, and named losses. */
@NullMarked
@Internal
package org.psplib.energy.formats.jobs;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

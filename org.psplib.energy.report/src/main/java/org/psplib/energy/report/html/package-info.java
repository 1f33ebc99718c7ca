/** Self-contained HTML pages: the charts as SVG, with no reference to any other file. */
@NullMarked
@Internal
package org.psplib.energy.report.html;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

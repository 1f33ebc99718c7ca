/** Chart geometry. Each chart paints on a {@link ChartCanvas}, which SVG and SWT implement alike. */
@NullMarked
@Internal
package org.psplib.energy.report.chart;

import org.jspecify.annotations.NullMarked;
import org.psplib.energy.model.Internal;

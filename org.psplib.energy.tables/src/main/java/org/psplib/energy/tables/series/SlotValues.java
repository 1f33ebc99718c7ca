package org.psplib.energy.tables.series;

import java.util.List;
import org.psplib.energy.model.Series;
import org.psplib.energy.tables.cells.TableProblem;

/** A table's values for each slot of a horizon, and what casts doubt on them. */
public record SlotValues(Series series, List<TableProblem> warnings) {}

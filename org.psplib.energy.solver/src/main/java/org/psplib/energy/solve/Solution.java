package org.psplib.energy.solve;

import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Schedule;

/** A schedule that passed the checker, with its measures. */
public record Solution(Schedule schedule, Measures measures) {}

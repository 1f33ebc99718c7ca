package org.psplib.energy.method.special.branch;

import org.psplib.energy.model.Schedule;

/** A schedule with its first start, its last finish, and its objective value in whole units. */
record PricedSchedule(Schedule schedule, int first, int end, long cost) {}

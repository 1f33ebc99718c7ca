package org.psplib.energy.method.special.relax;

/** A footprint of a group, at one start. The variable of a column counts the activities that run so. */
record StartColumn(int group, int footprint, int start) {}

package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.Literal;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Rational;

/**
 * Energy that is drawn in each slot of a period, other than by an activity, if a literal is true.
 *
 * @param source the same for draws of which no two can hold in one slot; above the index of every activity
 */
record Draw(int source, Literal holds, Period slots, Rational load) {}

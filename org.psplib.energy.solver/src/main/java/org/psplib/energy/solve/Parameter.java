package org.psplib.energy.solve;

/** A setting of one solver, such as a population size. */
public record Parameter(String name, String defaultValue, String description) {}

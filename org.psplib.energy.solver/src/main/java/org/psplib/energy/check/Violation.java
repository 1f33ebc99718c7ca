package org.psplib.energy.check;

import org.psplib.energy.model.Part;

/** A statement of the project that a schedule breaks. */
public record Violation(Part part, String message) {}

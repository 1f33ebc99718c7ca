package org.psplib.energy.formats.jobs;

import org.psplib.energy.model.Link;

/** A link between jobs, by index, and where the file states it. */
public record Arc(Link link, int offset) {}

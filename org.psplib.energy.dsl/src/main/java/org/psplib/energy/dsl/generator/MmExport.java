package org.psplib.energy.dsl.generator;

import java.util.List;
import java.util.Optional;
import org.psplib.energy.dsl.problems.Place;

/**
 * One project as a PSPLIB-ENERGY file.
 *
 * @param text empty where the project has errors, or the format cannot hold all of it
 * @param losses one sentence for each thing that the format cannot hold
 * @param place the project's name
 */
public record MmExport(String fileName, Optional<String> text, List<String> losses, Place place) {}

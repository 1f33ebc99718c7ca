package org.psplib.energy.dsl.lowering;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.Demand;
import org.psplib.energy.dsl.energy.Level;
import org.psplib.energy.dsl.energy.MachineMode;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.model.Rational;

/**
 * The statements that made one mode.
 *
 * @param block the {@code mode} or {@code on} block, or else the activity
 * @param demands by the resource's name; a machine that is chosen by skill has none
 * @param unrounded the duration in slots, where it was rounded up
 */
public record ModeSource(
        EObject block, Optional<Level> level, Map<String, Demand> demands, Optional<Rational> unrounded) {
    static ModeSource of(EObject block) {
        return new ModeSource(block, Optional.empty(), Map.of(), Optional.empty());
    }

    public Place place() {
        return level.map(Place::of)
                .orElseGet(() -> block instanceof MachineMode ? References.placeIn(block) : Place.of(block));
    }
}

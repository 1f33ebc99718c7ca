package org.psplib.energy.dsl.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.analysis.Finding;
import org.psplib.energy.analysis.ProjectRules;
import org.psplib.energy.analysis.Wording;
import org.psplib.energy.dsl.energy.Moment;
import org.psplib.energy.dsl.lowering.LoweredProject;
import org.psplib.energy.dsl.lowering.ModeSource;
import org.psplib.energy.dsl.lowering.Sources;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Part;

/** Runs the solver module's rules on a lowered project, and finds the text that each finding is about. */
final class ModelChecks {
    private final LoweredProject lowered;

    ModelChecks(LoweredProject lowered) {
        this.lowered = lowered;
    }

    List<Problem> run(List<ProjectRules.Rule> rules, Runnable checkCancelled) {
        // A demand that several modes inherit is marked once.
        Map<List<Object>, Problem> problems = new LinkedHashMap<>();
        for (ProjectRules.Rule rule : rules) {
            checkCancelled.run();
            for (Finding finding : rule.check(lowered.project())) {
                checkCancelled.run();
                Place place = placeOf(finding);
                problems.putIfAbsent(
                        List.of(place, finding.code()),
                        new Problem(
                                place, finding.isError(), finding.code(), finding.message(), replacements(finding)));
            }
        }
        return List.copyOf(problems.values());
    }

    private Place placeOf(Finding finding) {
        Sources sources = lowered.sources();
        Part part = finding.part();
        if (finding.resource().isPresent()) {
            ModeSource mode = sources.mode(part.index(), part.mode());
            EObject demand = mode.demands()
                    .get(sources.resource(finding.resource().getAsInt()).getName());
            return demand == null ? mode.place() : Place.of(demand);
        }
        if (finding.code().equals(Finding.UNUSED_RESOURCE)) {
            return Place.of(sources.resource(part.index()));
        }
        if (finding.code().equals(Finding.BAD_BAND)) {
            boolean upper = part.kind() == Part.Kind.ALLOWED_MAX;
            return sources.bound(true, upper)
                    .or(() -> sources.bound(true, !upper))
                    .map(Place::of)
                    .orElseGet(() -> sources.placeOf(part));
        }
        return sources.placeOf(part);
    }

    private List<String> replacements(Finding finding) {
        if (finding.enough().isEmpty() || !(placeOf(finding).object() instanceof Moment)) {
            return List.of();
        }
        long slots = finding.enough().getAsLong();
        return List.of(
                lowered.project().clock().isPresent() ? Wording.time(lowered.project(), slots) : Long.toString(slots));
    }
}

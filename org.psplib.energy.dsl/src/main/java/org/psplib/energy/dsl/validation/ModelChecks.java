package org.psplib.energy.dsl.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;

/** Runs the solver module's rules on a lowered project, and finds the text that each finding is about. */
final class ModelChecks {
    /** The errors that stay true when the parts that could not be read are put back. */
    private static final Set<String> OF_SOUND_PARTS = Set.of(
            Finding.CONTRADICTING_LAGS,
            Finding.DEADLINE_TOO_EARLY,
            Finding.FIXED_TOO_EARLY,
            Finding.HORIZON_TOO_SHORT,
            Finding.BUDGET_TOO_SMALL);

    private final LoweredProject lowered;
    private final Declarations declarations;
    private final Runnable checkCancelled;

    ModelChecks(LoweredProject lowered, Declarations declarations, Runnable checkCancelled) {
        this.lowered = lowered;
        this.declarations = declarations;
        this.checkCancelled = checkCancelled;
    }

    List<Problem> ofAll() {
        List<Problem> problems = new ArrayList<>(run(
                lowered.project(),
                Stream.of(ProjectRules.OF_PARTS, ProjectRules.OF_THE_WHOLE, ProjectRules.ADVICE)
                        .flatMap(List::stream)
                        .toList(),
                finding -> true));
        if (problems.stream().anyMatch(problem -> problem.code().equals(Finding.BASE_LOAD_ABOVE_LIMIT))) {
            // Then no activity fits, and none of them is the cause.
            problems.removeIf(problem -> problem.code().equals(Finding.IMPOSSIBLE_MODE));
        }
        problems.addAll(UnheededStatements.in(lowered));
        problems.addAll(new UnderstoodTimes(lowered).dueBeforeRelease());
        return problems;
    }

    /** For a project with errors. */
    List<Problem> ofSoundParts() {
        boolean lacksText = !lowered.isComplete()
                && !declarations
                        .slipsIn(lowered.sources().scenario().project().eResource())
                        .problems()
                        .isEmpty();
        List<Problem> problems = new ArrayList<>(run(
                lowered.project(),
                ProjectRules.OF_PARTS,
                finding -> !lacksText || finding.code().equals(Finding.CYCLE)));
        lowered.sound().ifPresent(sound -> {
            if (lacksText) {
                problems.addAll(run(
                        sound, ProjectRules.OF_PARTS, finding -> !finding.code().equals(Finding.CYCLE)));
            }
            if (problems.stream().noneMatch(problem -> problem.code().equals(Finding.CYCLE))) {
                problems.addAll(
                        run(sound, ProjectRules.OF_THE_WHOLE, finding -> OF_SOUND_PARTS.contains(finding.code())));
            }
        });
        return problems;
    }

    private List<Problem> run(Project project, List<ProjectRules.Rule> rules, Predicate<Finding> wanted) {
        // A demand that several modes inherit is marked once.
        Map<List<Object>, Problem> problems = new LinkedHashMap<>();
        for (ProjectRules.Rule rule : rules) {

            checkCancelled.run();
            for (Finding finding : rule.check(project).stream().filter(wanted).toList()) {
                checkCancelled.run();
                Place place = placeOf(finding);
                problems.putIfAbsent(
                        List.of(place, finding.code()),
                        new Problem(place, finding.isError(), finding.code(), message(finding), replacements(finding)));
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

    private String message(Finding finding) {
        int remedy = finding.message().indexOf(". ") + 2;
        return remedy < 2
                ? finding.message()
                : finding.message().substring(0, remedy)
                        + new UnderstoodTimes(lowered).sentenceFor(finding.part())
                        + finding.message().substring(remedy);
    }

    private List<String> replacements(Finding finding) {
        if (finding.enough().isEmpty() || !(placeOf(finding).object() instanceof Moment moment)) {
            return List.of();
        }
        long slots = finding.enough().getAsLong();
        Project project = lowered.project();
        OptionalLong stated = finding.part().kind() == Part.Kind.DEADLINE
                ? project.activity(finding.part().index()).deadline()
                : OptionalLong.empty();
        return Stream.concat(
                        stated.stream()
                                .boxed()
                                .flatMap(slot ->
                                        new UnderstoodTimes(lowered).nextOccurrence(moment, slot, slots).stream()),
                        Stream.of(project.clock().isPresent() ? Wording.time(project, slots) : Long.toString(slots)))
                .toList();
    }
}

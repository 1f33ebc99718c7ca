package org.psplib.energy.method.published;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.solve.RefusalException;

/** Names the first part of a project that a method cannot honour. */
record Refusals(String solver, Project project) {
    /** Activity lists honour plain precedence and constant capacities. */
    void requireListsSuffice() {
        for (int index = 0; index < project.links().size(); index++) {
            if (!project.links().get(index).isPlain()) {
                throw refuse(
                        "the lag or kind of " + Part.of(Part.Kind.LINK, index).describeIn(project));
            }
        }
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            refuseIf(activity.fixedStart().isPresent(), Part.Kind.FIXED, index);
            refuseIf(activity.release() > 0, Part.Kind.RELEASE, index);
            refuseIf(activity.deadline().isPresent(), Part.Kind.DEADLINE, index);
        }
        for (int index = 0; index < project.resources().size(); index++) {
            Resource resource = project.resources().get(index);
            if (resource.capacity().filter(series -> !series.isConstant()).isPresent()) {
                throw refuse("the changing capacity of " + resource.name());
            }
            int budgeted = index;
            refuseIf(
                    resource.budget().isPresent()
                            && canPass(
                                    Rational.of(resource.budget().getAsLong()),
                                    mode -> Rational.of(mode.demandOn(budgeted))),
                    Part.Kind.BUDGET,
                    index);
        }
        refuseIf(
                project.energyBudget()
                        .filter(most -> canPass(most, Mode::energy))
                        .isPresent(),
                Part.Kind.ENERGY_BUDGET,
                0);
        LoadShape.Band allowed = project.loadShape().map(LoadShape::allowed).orElse(LoadShape.Band.OPEN);
        refuseIf(allowed.min().filter(least -> least.max().signum() > 0).isPresent(), Part.Kind.ALLOWED_MIN, 0);
        if (allowed.max().filter(most -> !most.isConstant()).isPresent()) {
            throw refuse("the changing limit on the load");
        }
    }

    void requireObjective(Objective.Kind... kinds) {
        Objective objective = project.objective();
        if (!List.of(kinds).contains(objective.kind())) {
            throw refuse("the objective "
                    + (objective.isMaximized()
                            ? "efficiency"
                            : objective.weights().keySet().stream()
                                    .map(Measure::label)
                                    .collect(Collectors.joining(" + "))));
        }
    }

    RefusalException refuse(String part) {
        return RefusalException.ofProject(
                "Solver " + solver + " cannot honour " + part + ". Use solver auto, search or exact.");
    }

    private void refuseIf(boolean present, Part.Kind kind, int index) {
        if (present) {
            throw refuse(Part.of(kind, index).describeIn(project));
        }
    }

    private boolean canPass(Rational limit, Function<Mode, Rational> use) {
        return project.activities().stream()
                        .map(activity -> activity.modes().stream().map(use).reduce(Rational.ZERO, Rational::max))
                        .reduce(Rational.ZERO, Rational::plus)
                        .compareTo(limit)
                > 0;
    }
}

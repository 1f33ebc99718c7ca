package org.psplib.energy.method.published;

import java.util.function.Function;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.RefusalException;

/** What the published methods handle, and the features that they handle only in a harmless form. */
record Preconditions(String solver, Project project) {
    /** Activity lists, for the makespan. Budgets and load limits must pass {@link #requireListsSuffice()}. */
    static final Support LISTS = Support.NONE.and(
            Feature.MODES,
            Feature.FIXED_MODES,
            Feature.ENERGY,
            Feature.MODE_COSTS,
            Feature.SKILLS,
            Feature.BUDGETS,
            Feature.ENERGY_BUDGET,
            Feature.HORIZON,
            Feature.ASSUMED_HORIZON,
            Feature.CLOCK,
            Feature.TARIFF,
            Feature.PENALTIES,
            Feature.AGREED_BAND,
            Feature.ALLOWED_MIN,
            Feature.ALLOWED_MAX,
            Feature.MAKESPAN_OBJECTIVE);

    /** The methods that give each activity a mode and a start, and judge the schedule slot by slot. */
    static final Support STARTS = Support.PROJECTS;

    /** Lists keep a budget only if no choice of modes passes it, and a load limit only as a constant capacity. */
    void requireListsSuffice() {
        for (int index = 0; index < project.resources().size(); index++) {
            int resource = index;
            project.resources()
                    .get(index)
                    .budget()
                    .ifPresent(budget -> require(
                            alwaysWithin(Rational.of(budget), mode -> Rational.of(mode.demandOn(resource))),
                            Part.of(Part.Kind.BUDGET, resource)));
        }
        project.energyBudget()
                .ifPresent(budget -> require(alwaysWithin(budget, Mode::energy), Part.of(Part.Kind.ENERGY_BUDGET, 0)));
        LoadShape.Band allowed = project.loadShape().map(LoadShape::allowed).orElse(LoadShape.Band.OPEN);
        allowed.min().ifPresent(least -> require(least.max().signum() <= 0, Part.of(Part.Kind.ALLOWED_MIN, 0)));
        if (allowed.max().filter(most -> !most.isConstant()).isPresent()) {
            throw refuse("the changing limit on the load");
        }
    }

    void requireOneModeEach() {
        for (Activity activity : project.activities()) {
            if (activity.modes().size() > 1 && activity.fixedMode().isEmpty()) {
                throw refuse("the choice among the modes of " + activity.name());
            }
        }
    }

    RefusalException refuse(String part) {
        return RefusalException.ofProject(
                "Solver " + solver + " cannot honour " + part + ". Use solver auto, search or exact.");
    }

    private void require(boolean holds, Part part) {
        if (!holds) {
            throw refuse(part.describeIn(project));
        }
    }

    private boolean alwaysWithin(Rational limit, Function<Mode, Rational> use) {
        return project.activities().stream()
                        .map(activity -> activity.modes().stream().map(use).reduce(Rational.ZERO, Rational::max))
                        .reduce(Rational.ZERO, Rational::plus)
                        .compareTo(limit)
                <= 0;
    }
}

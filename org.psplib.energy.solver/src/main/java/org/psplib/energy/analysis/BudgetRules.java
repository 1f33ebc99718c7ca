package org.psplib.energy.analysis;

import java.util.ArrayList;
import java.util.List;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Support;

/** Budgets below what the activities use even in their most frugal modes. */
final class BudgetRules {
    /** With these, every activity runs, and nothing gives back to a budget. */
    static final Support SUPPORT = Support.PLANTS;

    private BudgetRules() {}

    static List<Finding> check(Project project) {
        long[] leastUse = new long[project.resources().size()];
        Rational leastEnergy = Rational.ZERO;
        for (Activity activity : project.activities()) {
            List<Mode> modes = activity.allowedModes();
            // What the first mode does not use, the activity can do without.
            for (Demand demand : modes.get(0).demands()) {
                long least = demand.amount();
                for (Mode mode : modes) {
                    least = Math.min(least, mode.demandOn(demand.resource()));
                }
                leastUse[demand.resource()] += least;
            }
            if (project.energyBudget().isPresent()) {
                leastEnergy = leastEnergy.plus(
                        modes.stream().map(Mode::energy).reduce(Rational::min).orElseThrow());
            }
        }
        List<Finding> findings = new ArrayList<>();
        for (int index = 0; index < leastUse.length; index++) {
            long budget = project.resources().get(index).budget().orElse(Long.MAX_VALUE);
            if (leastUse[index] > budget) {
                String what = "budget of " + project.resources().get(index).name();
                findings.add(tooSmall(
                        Part.of(Part.Kind.BUDGET, index), what, Long.toString(budget), Long.toString(leastUse[index])));
            }
        }
        Rational budget = project.energyBudget().orElse(leastEnergy);
        if (leastEnergy.compareTo(budget) > 0) {
            findings.add(tooSmall(
                    Part.of(Part.Kind.ENERGY_BUDGET),
                    "energy budget",
                    Wording.energy(project, budget),
                    Wording.energy(project, leastEnergy)));
        }
        return findings;
    }

    private static Finding tooSmall(Part part, String what, String budget, String least) {
        return Finding.error(
                Finding.BUDGET_TOO_SMALL,
                part,
                "The " + what + " is " + budget + ", but the activities use at least " + least
                        + ". Raise the budget, or give them modes that use less.");
    }
}

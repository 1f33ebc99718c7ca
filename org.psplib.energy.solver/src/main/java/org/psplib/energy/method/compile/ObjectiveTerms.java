package org.psplib.energy.method.compile;

import java.util.Optional;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Tariff;

/** What a project's objective and load shape ask of a model. */
public final class ObjectiveTerms {
    /**
     * Where {@link #dependsOnSlots}, {@link #needsSlots}, {@link #leastLoad} and {@link #valueOf} hold. They take the
     * load to be that of the modes alone, drawn evenly, and the plain price to be all that it costs.
     */
    public static final Support SUPPORT = Support.PROJECTS;

    private ObjectiveTerms() {}

    /** True where the objective depends on the slots in which energy is drawn. */
    public static boolean dependsOnSlots(Project project) {
        LoadShape.Band agreed = agreed(project);
        return project.objective().weighs(Measure.COST)
                && project.tariff()
                        .filter(tariff -> !tariff.price().isConstant()
                                || (agreed.min().isPresent() && !tariff.below().equals(Tariff.Penalty.NONE))
                                || (agreed.max().isPresent() && !tariff.above().equals(Tariff.Penalty.NONE)))
                        .isPresent();
    }

    public static boolean needsSlots(Project project) {
        return dependsOnSlots(project) || leastLoad(project).isPresent();
    }

    public static boolean weighsTime(Project project) {
        return project.objective().weighs(Measure.MAKESPAN)
                || project.objective().weighs(Measure.SPAN);
    }

    public static LoadShape.Band agreed(Project project) {
        return project.loadShape().map(LoadShape::agreed).orElse(LoadShape.Band.OPEN);
    }

    /** The least allowed load, where it can bind. */
    public static Optional<Series> leastLoad(Project project) {
        return project.loadShape()
                .flatMap(shape -> shape.allowed().min())
                .filter(limit -> limit.max().signum() > 0);
    }

    /** What a mode adds to the weighted sum wherever it runs; for efficiency, its energy. */
    public static Rational valueOf(Project project, Mode mode) {
        Objective goal = project.objective();
        if (goal.isMaximized()) {
            return mode.energy();
        }
        Rational flatPrice = project.tariff()
                .filter(tariff -> mode.duration() > 0 && !dependsOnSlots(project))
                .map(tariff -> tariff.price().at(0))
                .orElse(Rational.ZERO);
        return mode.cost()
                .plus(mode.energy().times(flatPrice))
                .times(goal.weight(Measure.COST))
                .plus(mode.energy().times(goal.weight(Measure.ENERGY)));
    }

    /** What one slot of this measure adds to the weighted sum. */
    public static Rational perSlot(Project project, Measure time) {
        return project.objective().weight(time).times(project.hoursPerSlot());
    }
}

package org.psplib.energy.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;

/**
 * Says when one mode can take the place of another, at the same start, in every feasible schedule, which stays feasible
 * and gets no worse. A price, a load bound, a lag or an idling machine can reward a slower or hungrier mode.
 */
public final class ModeDominance {
    /** In a project with any other feature, no mode replaces another. */
    public static final Support SUPPORT = Support.PLANTS;

    private final Project project;
    private final boolean applies;
    private final boolean objectiveCountsEnergy;
    private final boolean loadCounts;
    private final boolean moreLoadCanPay;
    private final BitSet finishIsHeld = new BitSet();
    private final BitSet sharesMachine = new BitSet();

    public ModeDominance(Project project) {
        this.project = project;
        applies = SUPPORT.covers(project);
        objectiveCountsEnergy =
                project.objective().isMaximized() || project.objective().weighs(Measure.ENERGY);
        loadCounts = project.tariff().isPresent()
                || project.loadShape().isPresent()
                || project.objective().weighs(Measure.PEAK);
        moreLoadCanPay = hasNegativeCharge(project) || hasLeastLoad(project);
        for (Link link : project.links()) {
            if (link.toAnchor() == Anchor.FINISH) {
                finishIsHeld.set(link.to());
            }
            if (link.fromAnchor() == Anchor.FINISH && link.maxLag().isPresent()) {
                finishIsHeld.set(link.from());
            }
        }
        for (int activity = 0; activity < project.size(); activity++) {
            if (project.activity(activity).sameMachineAs().isPresent()) {
                sharesMachine.set(activity);
                sharesMachine.set(project.activity(activity).sameMachineAs().getAsInt());
            }
        }
    }

    /** True where a link could forbid the activity to finish sooner without moving its start. */
    public boolean finishIsHeld(int activity) {
        return finishIsHeld.get(activity);
    }

    /** Equal modes replace each other. Energy is compared only where the objective or a budget counts it. */
    public boolean replaces(int activity, Mode better, Mode worse) {
        return fitsInPlaceOf(activity, better, worse)
                && better.cost().compareTo(worse.cost()) <= 0
                && (!objectiveCountsEnergy || better.energy().compareTo(worse.energy()) <= 0);
    }

    /** As {@link #replaces}, for a caller that compares for itself what the modes' own cost and energy add to the objective. */
    public boolean fitsInPlaceOf(int activity, Mode better, Mode worse) {
        return applies
                && better.duration() <= worse.duration()
                && (better.duration() == worse.duration() || mayFinishSooner(activity, worse))
                && better.demands().stream().allMatch(use -> use.amount() <= worse.demandOn(use.resource()))
                && (project.costCap().isEmpty() || better.cost().compareTo(worse.cost()) <= 0)
                && (project.energyBudget().isEmpty() || better.energy().compareTo(worse.energy()) <= 0)
                && (!loadCounts || (moreLoadCanPay ? better.loads().equals(worse.loads()) : drawsNoMore(better, worse)))
                && keepsMachinesAndBreaks(activity, better, worse);
    }

    /** Finishing sooner on a machine with downtime opens a gap, which draws energy. */
    private boolean mayFinishSooner(int activity, Mode mode) {
        return !finishIsHeld(activity)
                && !moreLoadCanPay
                && used(mode, ModeDominance::hasDowntime).isEmpty();
    }

    private boolean keepsMachinesAndBreaks(int activity, Mode better, Mode worse) {
        boolean pauses = project.activity(activity).pauses();
        Predicate<Resource> mustStay = resource -> hasDowntime(resource)
                || (pauses && !resource.capacity().map(Series::isConstant).orElse(true));
        return used(better, mustStay).equals(used(worse, mustStay))
                && (!sharesMachine.get(activity) || project.machineOf(better).equals(project.machineOf(worse)));
    }

    private List<Integer> used(Mode mode, Predicate<Resource> kind) {
        return mode.demands().stream()
                .map(Demand::resource)
                .filter(resource -> kind.test(project.resources().get(resource)))
                .toList();
    }

    private static boolean hasDowntime(Resource resource) {
        return !resource.downtime().equals(Downtime.NONE);
    }

    private static boolean drawsNoMore(Mode better, Mode worse) {
        Series less = better.loads();
        Series more = worse.loads();
        return Stream.concat(less.steps().stream(), more.steps().stream())
                .map(Series.Step::from)
                .filter(slot -> slot < better.duration())
                .allMatch(slot -> less.at(slot).compareTo(more.at(slot)) <= 0);
    }

    private static boolean hasNegativeCharge(Project project) {
        return project.tariff().stream()
                .flatMap(tariff -> tariff.series().stream())
                .anyMatch(series -> series.min().signum() < 0);
    }

    private static boolean hasLeastLoad(Project project) {
        Rational withoutWork = project.site()
                .baseLoad()
                .min()
                .minus(project.site().generation().max());
        return project.loadShape().stream()
                .flatMap(shape -> Stream.concat(shape.allowed().min().stream(), shape.agreed().min().stream()))
                .anyMatch(series -> series.max().compareTo(withoutWork) > 0);
    }
}

package org.psplib.energy.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;

/**
 * Modes that another mode of the same activity can replace in every schedule at no loss. A price, a load bound or a lag
 * can reward a slower or hungrier mode, and then it is not dominated.
 */
final class DominatedModes {
    private final Project project;
    private final boolean loadMatters;
    private final boolean moreLoadCanPay;

    /** Activities that cannot always finish sooner without moving their start. */
    private final BitSet finishIsHeld = new BitSet();

    private DominatedModes(Project project) {
        this.project = project;
        loadMatters = project.tariff().isPresent()
                || project.loadShape().isPresent()
                || project.objective().weighs(Measure.PEAK);
        boolean negativeCharge = project.tariff().stream()
                .flatMap(tariff -> tariff.series().stream())
                .anyMatch(series -> series.min().signum() < 0);
        boolean leastLoad = project.loadShape().stream()
                .flatMap(shape -> Stream.concat(shape.allowed().min().stream(), shape.agreed().min().stream()))
                .anyMatch(series -> series.max().signum() > 0);
        moreLoadCanPay = negativeCharge || leastLoad;
        for (Link link : project.links()) {
            if (link.toAnchor() == Anchor.FINISH) {
                finishIsHeld.set(link.to());
            }
            if (link.fromAnchor() == Anchor.FINISH && link.maxLag().isPresent()) {
                finishIsHeld.set(link.from());
            }
        }
    }

    static List<Finding> in(Project project) {
        DominatedModes rules = new DominatedModes(project);
        List<Finding> findings = new ArrayList<>();
        for (int activity = 0; activity < project.size(); activity++) {
            if (project.activity(activity).fixedMode().isEmpty()) {
                rules.check(activity, findings);
            }
        }
        return findings;
    }

    private void check(int activity, List<Finding> findings) {
        List<Mode> modes = project.activity(activity).modes();
        for (int index = 0; index < modes.size(); index++) {
            for (Mode other : modes) {
                // Equal modes pass: energy levels make them where rounding leaves nothing to save.
                if (replaces(activity, other, modes.get(index)) && !replaces(activity, modes.get(index), other)) {
                    findings.add(
                            Finding.warning(
                                    Finding.DOMINATED_MODE,
                                    Part.ofMode(activity, index),
                                    Wording.mode(project, activity, index) + " is never better than mode "
                                            + other.name()
                                            + ", which takes no more time, energy, money or resources. Remove it, or check its figures."));
                    break;
                }
            }
        }
    }

    private boolean replaces(int activity, Mode better, Mode worse) {
        if (better.duration() > worse.duration()
                || better.energy().compareTo(worse.energy()) > 0
                || better.cost().compareTo(worse.cost()) > 0
                || better.demands().stream().anyMatch(demand -> demand.amount() > worse.demandOn(demand.resource()))) {
            return false;
        }
        boolean asLong = better.duration() == worse.duration();
        if (moreLoadCanPay) {
            return asLong && better.energy().equals(worse.energy());
        }
        return (asLong || !finishIsHeld.get(activity))
                && (!loadMatters || better.load().compareTo(worse.load()) <= 0);
    }
}

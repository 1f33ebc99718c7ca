package org.psplib.energy.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;

/** The bounds of a load shape must nest: allowed minimum, agreed minimum, agreed maximum, allowed maximum. */
final class BandRules {
    /** With these, the bands hold as they are written. */
    static final Support SUPPORT = Support.PLANTS;

    private record Bound(String name, Series series) {}

    private BandRules() {}

    static List<Finding> check(Project project) {
        List<Bound> bounds = new ArrayList<>();
        project.loadShape().ifPresent(shape -> {
            shape.allowed().min().ifPresent(series -> bounds.add(new Bound("allowed minimum", series)));
            shape.agreed().min().ifPresent(series -> bounds.add(new Bound("agreed minimum", series)));
            shape.agreed().max().ifPresent(series -> bounds.add(new Bound("agreed maximum", series)));
            shape.allowed().max().ifPresent(series -> bounds.add(new Bound("allowed maximum", series)));
        });
        List<Finding> findings = new ArrayList<>();
        for (int i = 1; i < bounds.size(); i++) {
            crossing(project, bounds.get(i - 1), bounds.get(i)).ifPresent(findings::add);
        }
        return findings;
    }

    private static Optional<Finding> crossing(Project project, Bound lower, Bound upper) {
        boolean atBottom = lower.name().equals("allowed minimum");
        boolean oneBand = lower.name().regionMatches(0, upper.name(), 0, "agreed".length());
        return Stream.concat(lower.series().steps().stream(), upper.series().steps().stream())
                .map(Series.Step::from)
                .filter(slot -> slot < project.horizon().orElseThrow()
                        && lower.series().at(slot).compareTo(upper.series().at(slot)) > 0)
                .min(Comparator.naturalOrder())
                .map(slot -> Finding.error(
                        Finding.BAD_BAND,
                        Part.of(atBottom ? Part.Kind.ALLOWED_MIN : Part.Kind.ALLOWED_MAX),
                        (slot == 0 ? "At the start" : "After " + Wording.time(project, slot)) + " the " + lower.name()
                                + " of "
                                + Wording.power(project, lower.series().at(slot)) + " is above the " + upper.name()
                                + " of "
                                + Wording.power(project, upper.series().at(slot))
                                + (oneBand
                                        ? ". Lower the minimum or raise the maximum."
                                        : ". Keep the agreed band inside the allowed one.")));
    }
}

package org.psplib.energy.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;

/** Limits that the site's own load passes before any work is added to it. */
final class SiteRules {
    /** With these, no schedule can lower the site's own load. */
    static final Support SUPPORT = Support.PLANTS;

    private SiteRules() {}

    static List<Finding> check(Project project) {
        if (project.site().baseLoad().isZero() || project.loadShape().isEmpty()) {
            return List.of();
        }
        LoadShape shape = project.loadShape().get();
        return Stream.concat(
                        shape.allowed().max().flatMap(max -> breach(project, max, 1, Part.Kind.ALLOWED_MAX)).stream(),
                        shape
                                .meteredMax()
                                .flatMap(max ->
                                        breach(project, max, project.site().meteringSlots(), Part.Kind.METERED_MAX))
                                .stream())
                .toList();
    }

    private static Optional<Finding> breach(Project project, Series max, long interval, Part.Kind limit) {
        Series load = project.site().netBaseLoad();
        Series excess = load.combine(max, Rational::minus);
        return excess.steps().stream()
                .map(Series.Step::from)
                .flatMap(slot -> Stream.of(slot - slot % interval, slot - slot % interval + interval))
                .filter(begin -> begin < project.horizon().orElseThrow())
                .map(begin -> new Period(begin, begin + interval))
                .filter(period -> excess.sum(period).signum() > 0)
                .min(Comparator.comparingLong(Period::from))
                .map(period -> Finding.error(
                        Finding.BASE_LOAD_ABOVE_LIMIT,
                        Part.of(limit),
                        (period.from() == 0 ? "At the start" : "After " + Wording.time(project, period.from()))
                                + " the site draws "
                                + Wording.power(project, load.sum(period).dividedBy(interval))
                                + " with no work at all, above this limit of "
                                + Wording.power(project, max.sum(period).dividedBy(interval))
                                + ". Raise the limit or lower the base load."));
    }
}

package org.psplib.energy.analysis;

import java.util.Arrays;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Warmup;

/** How far a solver has to look. */
public final class Horizons {
    /** With these, and no horizon, no schedule gains by waiting past the last date. */
    private static final Support SUPPORT = Support.PLANTS;

    private Horizons() {}

    /**
     * The project's horizon or, without one, a slot by which some best schedule has finished, if there is a schedule at
     * all. Past the last date that the project names, a gap that no activity, lag, changeover or warm-up spans can be closed, and
     * closing it makes no measure worse.
     */
    public static long sufficient(Project project) {
        return project.horizon().orElseGet(() -> ignoringHorizon(project));
    }

    /** The same slot as if the project had no horizon and no tariff. */
    public static long ignoringHorizon(Project project) {
        SUPPORT.require(project, Horizons.class);
        long lastDate = project.loadShape()
                .flatMap(shape -> shape.allowed().max())
                .map(Series::lastChange)
                .orElse(0L);
        for (Resource resource : project.resources()) {
            lastDate = Math.max(
                    lastDate, resource.capacity().map(Series::lastChange).orElse(0L));
        }
        long[] longestLag = new long[project.size()];
        for (Link link : project.links()) {
            longestLag[link.from()] = Math.max(longestLag[link.from()], link.minLag());
            longestLag[link.to()] =
                    Math.max(longestLag[link.to()], -link.maxLag().orElse(0));
        }
        long[] keptGap = project.resources().stream()
                .map(Resource::downtime)
                .mapToLong(Horizons::gapToKeep)
                .toArray();
        long work = Arrays.stream(longestLag).sum();
        for (Activity activity : project.activities()) {
            lastDate = Math.max(
                    lastDate, Math.max(activity.release(), activity.fixedStart().orElse(0)));
            work += activity.modes().stream()
                    .mapToLong(mode -> mode.duration()
                            + mode.demands().stream()
                                    .mapToLong(demand -> keptGap[demand.resource()])
                                    .max()
                                    .orElse(0))
                    .max()
                    .orElseThrow();
        }
        return lastDate + work;
    }

    /** A shorter gap could leave no time to change over or warm up, or keep on a machine that was off. */
    private static long gapToKeep(Downtime downtime) {
        long changeover = downtime.changeovers().stream()
                .mapToLong(Changeover::duration)
                .max()
                .orElse(0);
        return Math.max(
                changeover,
                downtime.shortestGapOff()
                        .orElse(downtime.warmup().map(Warmup::duration).orElse(0L)));
    }
}

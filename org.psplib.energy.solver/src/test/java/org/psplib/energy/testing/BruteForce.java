package org.psplib.energy.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Warmup;
import org.psplib.energy.solve.Solution;

/** Tries every mode and start of a tiny project, with the checker as the judge. It shares no code with any solver. */
public final class BruteForce {
    private final Project project;
    private final Checker checker;
    private final long end;
    private final int[] modes;
    private final long[] starts;
    private final long[] finishes;
    private final boolean laterCopiesAreNoBetter;
    private final Set<List<Long>> feasibleShapes = new HashSet<>();
    private Optional<Solution> best = Optional.empty();

    private BruteForce(Project project) {
        this.project = project;
        checker = new Checker(project);
        end = project.horizon().orElseGet(() -> generousEnd(project));
        modes = new int[project.size()];
        starts = new long[project.size()];
        finishes = new long[project.size()];
        laterCopiesAreNoBetter = Support.PROJECTS.except(Feature.TARIFF).covers(project);
    }

    /** The best schedule and, among equals, one that finishes first; empty where there is none. */
    public static Optional<Solution> solve(Project project) {
        BruteForce search = new BruteForce(project);
        search.place(0);
        return search.best;
    }

    private static long generousEnd(Project project) {
        long date = 0;
        long work = 1;
        for (Resource resource : project.resources()) {
            date = Math.max(date, resource.capacity().map(Series::lastChange).orElse(0L));
            Downtime downtime = resource.downtime();
            long changeover = downtime.changeovers().stream()
                    .mapToLong(Changeover::duration)
                    .max()
                    .orElse(0);
            long warmup = downtime.warmup().map(Warmup::duration).orElse(0L);
            work += project.size()
                    * Math.max(changeover, downtime.shortestGapOff().orElse(warmup));
        }
        for (Activity activity : project.activities()) {
            date = Math.max(
                    date, Math.max(activity.release(), activity.fixedStart().orElse(0)));
            work += activity.modes().stream().mapToLong(Mode::duration).max().orElseThrow();
        }
        for (Link link : project.links()) {
            work += Math.max(0, link.minLag()) + Math.max(0, -link.maxLag().orElse(0));
        }
        return date + work;
    }

    private void place(int index) {
        if (index == project.size()) {
            judge();
            return;
        }
        Activity activity = project.activity(index);
        long latest = Math.min(end, activity.deadline().orElse(end));
        for (long start = activity.release(); start <= latest; start++) {
            for (int mode = 0; mode < activity.modes().size(); mode++) {
                modes[index] = mode;
                starts[index] = start;
                finishes[index] = Schedule.of(modes, starts).finishIn(project, index);
                if (activity.allows(mode)
                        && start == activity.fixedStart().orElse(start)
                        && time(index, Anchor.FINISH) <= latest
                        && linksHold(index)) {
                    place(index + 1);
                }
            }
        }
    }

    private boolean linksHold(int placed) {
        for (Link link : project.links()) {
            if (Math.max(link.from(), link.to()) == placed) {
                long lag = time(link.to(), link.toAnchor()) - time(link.from(), link.fromAnchor());
                if (lag < link.minLag() || lag > link.maxLag().orElse(lag)) {
                    return false;
                }
            }
        }
        return true;
    }

    private long time(int index, Anchor anchor) {
        return anchor == Anchor.START ? starts[index] : finishes[index];
    }

    private void judge() {

        List<Long> shape = new ArrayList<>();
        for (int index = 0; index < modes.length; index++) {
            shape.add((long) modes[index]);
            shape.add(starts[index] - starts[0]);
        }
        if (laterCopiesAreNoBetter && feasibleShapes.contains(shape)) {
            return;
        }
        Schedule schedule = Schedule.of(modes, starts);
        Verdict verdict = checker.check(schedule);
        if (verdict.isFeasible()) {
            feasibleShapes.add(shape);
            Measures found = verdict.measures().orElseThrow();
            if (best.isEmpty() || isBetter(found, best.get().measures())) {
                best = Optional.of(new Solution(schedule, found));
            }
        }
    }

    private boolean isBetter(Measures found, Measures held) {
        int order = project.objective().compare(found.objective(), held.objective());
        return order < 0 || (order == 0 && found.makespan() < held.makespan());
    }
}

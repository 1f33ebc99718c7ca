package org.psplib.energy.study.replan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Breaks;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Warmup;

/** Keeps work off a machine that is cold at present until it can be warm, since no warm-up can begin in the past. */
final class ColdMachines {
    private final Project project;
    private final Map<Integer, Schedule.Assignment> earlierPlan;
    private final long now;

    /** In the project, what has started is fixed. The plan is by activity, and lacks those that are new. */
    ColdMachines(Project project, Map<Integer, Schedule.Assignment> earlierPlan, long now) {
        this.project = project;
        this.earlierPlan = earlierPlan;
        this.now = now;
    }

    /** The resource with no capacity from now until it can be warm; as it is where it is on, or has no warm-up. */
    Resource waitingForWarmup(int index) {
        Resource resource = project.resources().get(index);
        long ready = resource.downtime()
                .warmup()
                .map(warmup -> readyAt(index, warmup))
                .orElse(now);
        if (ready <= now || now == 0) {
            return resource;
        }
        Series open = new Series(List.of(
                new Series.Step(0, Rational.ONE),
                new Series.Step(now, Rational.ZERO),
                new Series.Step(ready, Rational.ONE)));
        return resource.withLimits(
                resource.capacity().map(capacity -> capacity.combine(open, Rational::min)), resource.budget());
    }

    private long readyAt(int resource, Warmup warmup) {
        OptionalLong lastFinish = OptionalLong.empty();
        long nextStart = Long.MAX_VALUE;
        for (int index = 0; index < project.size(); index++) {
            Optional<Schedule.Assignment> place = placeOf(index);
            if (place.isEmpty()) {
                continue;
            }
            Activity activity = project.activity(index);
            Mode mode = activity.modes().get(place.get().mode());
            if (mode.duration() == 0 || mode.demandOn(resource) == 0) {
                continue;
            }
            if (place.get().start() < now) {
                List<Period> work =
                        Breaks.of(project, activity, mode).work(place.get().start(), mode.duration());
                lastFinish = OptionalLong.of(
                        Math.max(lastFinish.orElse(0), work.get(work.size() - 1).to()));
            } else {
                nextStart = Math.min(nextStart, place.get().start());
            }
        }
        // With no work planned after its last, the machine was switched off.
        long shortestGapOff =
                project.resources().get(resource).downtime().shortestGapOff().orElse(Limits.WHOLE_NUMBER);
        boolean isOn = lastFinish.isPresent()
                && (lastFinish.getAsLong() >= now || nextStart - lastFinish.getAsLong() < shortestGapOff);
        return isOn ? now : Math.min(nextStart, now + warmup.duration());
    }

    private Optional<Schedule.Assignment> placeOf(int index) {
        Activity activity = project.activity(index);
        Optional<Schedule.Assignment> planned = Optional.ofNullable(earlierPlan.get(index));
        if (activity.fixedStart().isEmpty()) {
            return planned;
        }
        int mode = activity.fixedMode()
                .orElse(planned.map(Schedule.Assignment::mode).orElse(0));
        return Optional.of(new Schedule.Assignment(mode, activity.fixedStart().getAsLong()));
    }
}

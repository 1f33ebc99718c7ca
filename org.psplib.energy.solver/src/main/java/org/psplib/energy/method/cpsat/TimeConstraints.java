package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.List;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Link;

/** The rules on when activities run. Releases, deadlines and the horizon are already in the variables' domains. */
final class TimeConstraints {
    private final ScheduleVariables variables;
    private final CpModel model;
    private final List<ActivityVariables> activities;

    TimeConstraints(ScheduleVariables variables) {
        this.variables = variables;
        model = variables.model();
        activities = variables.activities();
    }

    void keepLinks() {
        for (Link link : variables.project().links()) {
            variables.checkpoint();
            LinearExprBuilder lag = LinearExpr.newBuilder()
                    .add(activities.get(link.to()).time(link.toAnchor()))
                    .addTerm(activities.get(link.from()).time(link.fromAnchor()), -1);
            model.addGreaterOrEqual(lag, link.minLag());
            link.maxLag().ifPresent(most -> model.addLessOrEqual(lag, most));
        }
    }

    void finishByMakespan() {
        boolean[] followed = new boolean[activities.size()];
        for (Link link : variables.project().links()) {
            followed[link.from()] |= link.isPlain() && link.from() < link.to();
        }
        List<LinearArgument> lastFinishes = activities.stream()
                .filter(activity -> !followed[activity.index()])
                .map(ActivityVariables::finish)
                .toList();
        lastFinishes.forEach(finish -> model.addLessOrEqual(finish, variables.makespan()));
        // Under a negative price or a least load, more overhead would be a gain.
        if (Feature.OVERHEAD.isUsedBy(variables.project())) {
            model.addMaxEquality(variables.makespan(), lastFinishes);
        }
    }

    void startFromFirstStart() {
        activities.stream()
                .filter(activity ->
                        variables.latestFirstStart() > variables.windows().earliestStart(activity.index()))
                .forEach(activity -> model.addLessOrEqual(variables.firstStart(), activity.start()));
    }
}

package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** What every rule of the general model speaks of: the activities, the first start and the makespan. */
final class ScheduleVariables {
    private final CpModel model = new CpModel();
    private final ModeWindows windows;
    private final Runnable checkpoint;
    private final WorkingPeriods workingPeriods;
    private final List<ActivityVariables> activities = new ArrayList<>();
    private final Map<Integer, List<ActivityVariables>> users = new TreeMap<>();
    private final IntVar makespan;
    private final IntVar firstStart;
    private final long latestFirstStart;

    /** {@code checkpoint} is called often, and throws to abandon the work. */
    ScheduleVariables(ModeWindows windows, Runnable checkpoint) {
        this.windows = windows;
        this.checkpoint = checkpoint;
        workingPeriods = new WorkingPeriods(windows);
        Project project = windows.project();
        for (int index = 0; index < project.size(); index++) {
            checkpoint.run();
            ActivityVariables activity = new ActivityVariables(model, windows, workingPeriods, index);
            activities.add(activity);
            activity.modes().stream()
                    .flatMap(mode -> mode.demands().stream())
                    .map(Demand::resource)
                    .distinct()
                    .forEach(resource -> users.computeIfAbsent(resource, key -> new ArrayList<>())
                            .add(activity));
        }
        ProjectWindow window = windows.window();
        makespan = model.newIntVar(windows.earliestEnd(), window.endTo(), "");
        latestFirstStart = project.objective().weighs(Measure.SPAN)
                ? IntStream.range(0, project.size())
                        .mapToLong(windows::latestStart)
                        .reduce(window.firstTo(), Math::min)
                : window.firstFrom();
        firstStart = model.newIntVar(window.firstFrom(), latestFirstStart, "");
    }

    CpModel model() {
        return model;
    }

    ModeWindows windows() {
        return windows;
    }

    Project project() {
        return windows.project();
    }

    WorkingPeriods workingPeriods() {
        return workingPeriods;
    }

    void checkpoint() {
        checkpoint.run();
    }

    /** No activity finishes later. */
    long end() {
        return windows.window().endTo();
    }

    List<ActivityVariables> activities() {
        return activities;
    }

    /** By the index of a resource, the activities that demand it in some mode. */
    Map<Integer, List<ActivityVariables>> users() {
        return users;
    }

    IntVar makespan() {
        return makespan;
    }

    /** At most the first start. It is constant unless the span is weighed. */
    IntVar firstStart() {
        return firstStart;
    }

    long latestFirstStart() {
        return latestFirstStart;
    }

    LinearExpr span() {
        return LinearExpr.newBuilder().add(makespan).addTerm(firstStart, -1).build();
    }

    Schedule schedule(ToLongFunction<LinearArgument> value) {
        return new Schedule(
                activities.stream().map(activity -> activity.assignment(value)).toList());
    }
}

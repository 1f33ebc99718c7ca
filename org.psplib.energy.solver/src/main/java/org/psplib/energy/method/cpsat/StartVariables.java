package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;

/** One variable for each mode and start of each activity, for what differs from slot to slot. */
final class StartVariables {
    /** True where an activity runs in this mode from this start. */
    record Placement(int activity, Mode mode, WorkPattern pattern, long start, Literal taken) {
        long finish() {
            return start + pattern.elapsed();
        }

        long time(Anchor anchor) {
            return anchor == Anchor.START ? start : finish();
        }

        List<Period> work() {
            return pattern.workFrom(start);
        }
    }

    private final ScheduleVariables variables;
    private final CpModel model;
    private final ModeWindows windows;
    private final List<List<Placement>> byActivity = new ArrayList<>();
    private final Map<Long, List<Placement>> bySlot = new TreeMap<>();
    private final Map<Integer, Literal[]> reached = new HashMap<>();

    StartVariables(ScheduleVariables variables) {
        this.variables = variables;
        model = variables.model();
        windows = variables.windows();
        for (ActivityVariables activity : variables.activities()) {
            variables.checkpoint();
            byActivity.add(place(activity));
        }
    }

    List<Placement> placements(int activity) {
        return byActivity.get(activity);
    }

    /** Those that work in the slot, and do not pause in it. */
    List<Placement> runningIn(long slot) {
        return bySlot.getOrDefault(slot, List.of());
    }

    /** States the links again, slot by slot, which makes the linear relaxation far tighter. */
    void restateLinks() {
        for (Link link : windows.project().links()) {
            variables.checkpoint();
            long last = latest(link.from(), link.fromAnchor()) + link.minLag();
            for (long slot = earliest(link.to(), link.toAnchor());
                    slot < Math.min(last, latest(link.to(), link.toAnchor()));
                    slot++) {
                model.addImplication(
                        reached(link.to(), link.toAnchor(), slot),
                        reached(link.from(), link.fromAnchor(), slot - link.minLag()));
            }
        }
    }

    /** The same for the capacities. */
    void restateCapacities() {
        Project project = windows.project();
        bySlot.forEach((slot, running) -> {
            variables.checkpoint();
            Map<Integer, LinearExprBuilder> use = new TreeMap<>();
            for (Placement placement : running) {
                for (Demand demand : placement.mode().demands()) {
                    use.computeIfAbsent(demand.resource(), key -> LinearExpr.newBuilder())
                            .addTerm(placement.taken(), demand.amount());
                }
            }
            use.forEach((resource, sum) -> project.resources()
                    .get(resource)
                    .capacity()
                    .ifPresent(capacity ->
                            model.addLessOrEqual(sum, capacity.at(slot).longValueExact())));
        });
    }

    /** Counts the makespan slot by slot: for each from the earliest end on, true where an activity finishes after it. */
    List<Literal> restateMakespan() {
        List<Literal> unfinished = new ArrayList<>();
        LinearExprBuilder count = LinearExpr.newBuilder().add(windows.earliestEnd());
        for (long slot = windows.earliestEnd(); slot < windows.window().endTo(); slot++) {
            BoolVar open = model.newBoolVar("");
            count.add(open);
            unfinished.add(open);
            for (int activity = 0; activity < byActivity.size(); activity++) {
                if (slot < windows.latestFinish(activity)) {
                    model.addImplication(open.not(), reached(activity, Anchor.FINISH, slot));
                }
            }
        }
        model.addEquality(variables.makespan(), count);
        return unfinished;
    }

    /** Counts the slots before the first start likewise. */
    void restateFirstStart() {
        LinearExprBuilder count = LinearExpr.newBuilder().add(windows.window().firstFrom());
        for (long slot = windows.window().firstFrom(); slot < variables.latestFirstStart(); slot++) {
            BoolVar idle = model.newBoolVar("");
            count.add(idle);
            for (int activity = 0; activity < byActivity.size(); activity++) {
                if (slot >= windows.earliestStart(activity)) {
                    model.addImplication(reached(activity, Anchor.START, slot), idle.not());
                }
            }
        }
        model.addEquality(variables.firstStart(), count);
    }

    private List<Placement> place(ActivityVariables activity) {
        int index = activity.index();
        List<Placement> placements = new ArrayList<>();
        for (int choice = 0; choice < activity.modes().size(); choice++) {
            Mode mode = activity.modes().get(choice);
            List<Literal> options =
                    new ArrayList<>(List.of(activity.chosen(choice).not()));
            for (WorkPattern pattern : variables.workingPeriods().patterns(index, mode)) {
                long first = Math.max(pattern.firstStart(), windows.earliestFinish(index) - pattern.elapsed());
                long last = Math.min(pattern.lastStart(), windows.latestFinish(index) - pattern.elapsed());
                for (long slot = first; slot <= last; slot++) {
                    Placement placement = new Placement(index, mode, pattern, slot, model.newBoolVar(""));
                    placements.add(placement);
                    options.add(placement.taken());
                    placement.work().forEach(period -> occupy(period, placement));
                }
            }
            model.addExactlyOne(options);
        }
        for (Anchor anchor : activity.pauses() ? List.of(Anchor.values()) : List.of(Anchor.START)) {
            LinearExprBuilder time = LinearExpr.newBuilder();
            placements.forEach(placement -> time.addTerm(placement.taken(), placement.time(anchor)));
            model.addEquality(activity.time(anchor), time);
        }
        return placements;
    }

    private void occupy(Period work, Placement placement) {
        for (long slot = work.from(); slot < work.to(); slot++) {
            bySlot.computeIfAbsent(slot, key -> new ArrayList<>()).add(placement);
        }
    }

    /** True where the activity has started, or finished, by this time. */
    private Literal reached(int activity, Anchor anchor, long time) {
        long from = earliest(activity, anchor);
        if (time < from || time >= latest(activity, anchor)) {
            return time < from ? model.falseLiteral() : model.trueLiteral();
        }
        Literal[] steps = reached.computeIfAbsent(
                2 * activity + (anchor == Anchor.START ? 0 : 1), key -> steps(activity, anchor));
        return steps[(int) (time - from)];
    }

    private Literal[] steps(int activity, Anchor anchor) {
        Map<Long, List<Placement>> byTime =
                placements(activity).stream().collect(Collectors.groupingBy(placement -> placement.time(anchor)));
        long from = earliest(activity, anchor);
        Literal[] steps = new Literal[(int) (latest(activity, anchor) - from)];
        for (int i = 0; i <= steps.length; i++) {
            List<Literal> cases = new ArrayList<>();
            if (i < steps.length) {
                steps[i] = model.newBoolVar("");
                cases.add(steps[i].not());
            }
            if (i > 0) {
                cases.add(steps[i - 1]);
            }
            byTime.getOrDefault(from + i, List.of()).forEach(placement -> cases.add(placement.taken()));
            model.addExactlyOne(cases);
        }
        return steps;
    }

    private long earliest(int activity, Anchor anchor) {
        return anchor == Anchor.START ? windows.earliestStart(activity) : windows.earliestFinish(activity);
    }

    private long latest(int activity, Anchor anchor) {
        return anchor == Anchor.START ? windows.latestStart(activity) : windows.latestFinish(activity);
    }
}

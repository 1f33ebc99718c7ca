package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.psplib.energy.method.ModeWindows;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;

/** One variable for each mode and start of each activity, for what differs from slot to slot. */
final class StartVariables {
    /** True where an activity runs in this mode from this start. */
    record Placement(int activity, Mode mode, long start, Literal taken) {
        long time(Anchor anchor) {
            return anchor == Anchor.START ? start : start + mode.duration();
        }
    }

    private final CpModel model;
    private final ModeWindows choices;
    private final List<List<Placement>> byActivity = new ArrayList<>();
    private final Map<Long, List<Placement>> bySlot = new TreeMap<>();
    private final Map<Integer, Literal[]> reached = new HashMap<>();

    StartVariables(CpModel model, ModeWindows choices, List<ActivityVariables> tasks, Runnable checkpoint) {
        this.model = model;
        this.choices = choices;
        for (int activity = 0; activity < tasks.size(); activity++) {
            checkpoint.run();
            byActivity.add(place(activity, tasks.get(activity)));
        }
    }

    /** About how many terms the grid and the constraints on it have. */
    static double size(ModeWindows choices) {
        double size = 0;
        for (int activity = 0; activity < choices.project().size(); activity++) {
            for (Mode mode : choices.modes(activity)) {
                long starts = choices.latestStart(activity, mode) - choices.earliestStart(activity, mode) + 1;
                size += (double) starts * (double) (mode.duration() + 4);
            }
        }
        return size;
    }

    List<Placement> placements(int activity) {
        return byActivity.get(activity);
    }

    List<Placement> runningIn(long slot) {
        return bySlot.getOrDefault(slot, List.of());
    }

    /** States links and capacities again, slot by slot, which makes the linear relaxation far tighter. */
    void tighten(Runnable checkpoint) {
        Project project = choices.project();
        for (Link link : project.links()) {
            checkpoint.run();
            long last = latest(link.from(), link.fromAnchor()) + link.minLag();
            for (long slot = earliest(link.to(), link.toAnchor());
                    slot < Math.min(last, latest(link.to(), link.toAnchor()));
                    slot++) {
                model.addImplication(
                        reached(link.to(), link.toAnchor(), slot),
                        reached(link.from(), link.fromAnchor(), slot - link.minLag()));
            }
        }
        bySlot.forEach((slot, running) -> {
            checkpoint.run();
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

    /** Counts the makespan slot by slot: a slot counts where any activity finishes after it. */
    void tightenMakespan(IntVar makespan) {
        LinearExprBuilder count = LinearExpr.newBuilder().add(choices.earliestEnd());
        for (long slot = choices.earliestEnd(); slot < choices.box().endTo(); slot++) {
            BoolVar open = model.newBoolVar("");
            count.add(open);
            for (int activity = 0; activity < byActivity.size(); activity++) {
                if (slot < choices.latestFinish(activity)) {
                    model.addImplication(open.not(), reached(activity, Anchor.FINISH, slot));
                }
            }
        }
        model.addEquality(makespan, count);
    }

    /** Counts the slots before the first start likewise. */
    void tightenFirstStart(IntVar first, long latest) {
        LinearExprBuilder count = LinearExpr.newBuilder().add(choices.box().firstFrom());
        for (long slot = choices.box().firstFrom(); slot < latest; slot++) {
            BoolVar idle = model.newBoolVar("");
            count.add(idle);
            for (int activity = 0; activity < byActivity.size(); activity++) {
                if (slot >= choices.earliestStart(activity)) {
                    model.addImplication(reached(activity, Anchor.START, slot), idle.not());
                }
            }
        }
        model.addEquality(first, count);
    }

    private List<Placement> place(int activity, ActivityVariables task) {
        List<Placement> placements = new ArrayList<>();
        LinearExprBuilder start = LinearExpr.newBuilder();
        for (int choice = 0; choice < task.modes().size(); choice++) {
            Mode mode = task.modes().get(choice);
            List<Literal> options = new ArrayList<>(List.of(task.chosen(choice).not()));
            for (long slot = choices.earliestStart(activity, mode);
                    slot <= choices.latestStart(activity, mode);
                    slot++) {
                Placement placement = new Placement(activity, mode, slot, model.newBoolVar(""));
                placements.add(placement);
                options.add(placement.taken());
                start.addTerm(placement.taken(), slot);
                for (long busy = slot; busy < slot + mode.duration(); busy++) {
                    bySlot.computeIfAbsent(busy, key -> new ArrayList<>()).add(placement);
                }
            }
            model.addExactlyOne(options);
        }
        model.addEquality(task.start(), start);
        return placements;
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
        return anchor == Anchor.START ? choices.earliestStart(activity) : choices.earliestFinish(activity);
    }

    private long latest(int activity, Anchor anchor) {
        return anchor == Anchor.START ? choices.latestStart(activity) : choices.latestFinish(activity);
    }
}

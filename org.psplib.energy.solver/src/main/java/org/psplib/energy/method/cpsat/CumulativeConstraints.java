package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** Keeps what the running activities use within a limit, on intervals, whatever the number of slots. */
final class CumulativeConstraints {
    private static final double LARGEST_WORK = 0x1p55;

    private final CpModel model;
    private final long end;
    private final LinearArgument span;

    CumulativeConstraints(CpModel model, long end, LinearArgument span) {
        this.model = model;
        this.end = end;
        this.span = span;
    }

    /** Slots {@code from} to {@code to - 1} have this capacity. */
    private record Stretch(long from, long to, long capacity) {}

    void limit(
            List<ActivityVariables> tasks,
            ToLongFunction<Mode> demand,
            Series limit,
            ToLongFunction<Rational> inUnits) {
        ToLongFunction<Mode> use = mode -> mode.duration() == 0 ? 0 : demand.applyAsLong(mode);
        List<ActivityVariables> users =
                tasks.stream().filter(task -> task.most(use) > 0).toList();
        long total = users.stream().mapToLong(task -> task.most(use)).sum();
        List<Stretch> stretches = new ArrayList<>();
        List<Series.Step> steps = limit.steps();
        for (int i = 0; i < steps.size() && steps.get(i).from() < end; i++) {
            long to = i + 1 < steps.size() ? Math.min(end, steps.get(i + 1).from()) : end;
            long capacity = Math.min(total, inUnits.applyAsLong(steps.get(i).value()));
            stretches.add(new Stretch(steps.get(i).from(), to, Math.max(0, capacity)));
        }
        if (stretches.stream().allMatch(stretch -> stretch.capacity() == total)) {
            return;
        }
        long most = stretches.stream().mapToLong(Stretch::capacity).max().orElseThrow();
        CumulativeConstraint cumulative = model.addCumulative(most);
        for (Stretch stretch : stretches) {
            if (stretch.capacity() < most) {
                cumulative.addDemand(
                        model.newFixedInterval(stretch.from(), stretch.to() - stretch.from(), ""),
                        most - stretch.capacity());
            }
        }
        users.forEach(task -> addDemand(cumulative, task, use));
        limitWork(users, use, most, total);
    }

    /** The most that is used at once, or more. */
    IntVar peak(List<ActivityVariables> tasks, ToLongFunction<Mode> use, long most) {
        IntVar peak = model.newIntVar(
                tasks.stream().mapToLong(task -> task.least(use)).max().orElse(0), most, "");
        CumulativeConstraint cumulative = model.addCumulative(peak);
        tasks.stream().filter(task -> task.most(use) > 0).forEach(task -> addDemand(cumulative, task, use));
        return peak;
    }

    private static void addDemand(CumulativeConstraint cumulative, ActivityVariables task, ToLongFunction<Mode> use) {
        if (task.least(use) > 0) {
            cumulative.addDemand(task.interval(), task.valueOf(use));
            return;
        }
        for (int choice = 0; choice < task.modes().size(); choice++) {
            long amount = use.applyAsLong(task.modes().get(choice));
            if (amount > 0) {
                cumulative.addDemand(task.interval(choice), amount);
            }
        }
    }

    /** Redundant, but it tells the linear relaxation that long modes need a long project. */
    private void limitWork(List<ActivityVariables> users, ToLongFunction<Mode> use, long capacity, long total) {
        if ((double) total * (double) end < LARGEST_WORK) {
            LinearExprBuilder work = LinearExpr.newBuilder();
            users.forEach(task -> work.add(task.sumOf(mode -> mode.duration() * use.applyAsLong(mode))));
            model.addLessOrEqual(work, LinearExpr.term(span, capacity));
        }
    }
}

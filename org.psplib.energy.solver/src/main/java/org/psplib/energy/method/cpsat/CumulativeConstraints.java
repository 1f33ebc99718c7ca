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

    CumulativeConstraints(ScheduleVariables variables) {
        model = variables.model();
        end = variables.end();
        span = variables.span();
    }

    /** Slots {@code from} to {@code to - 1} have this capacity. */
    private record Stretch(long from, long to, long capacity) {}

    /** Each activity counts from its start to its finish. */
    void limit(
            List<ActivityVariables> activities,
            ToLongFunction<Mode> demand,
            Series limit,
            ToLongFunction<Rational> inUnits) {
        limit(activities, demand, limit, inUnits, false);
    }

    /** An activity does not count while it pauses. */
    void limitWhileWorking(List<ActivityVariables> activities, ToLongFunction<Mode> demand, Series capacity) {
        limit(activities, demand, capacity, Rational::longValueExact, true);
    }

    private void limit(
            List<ActivityVariables> activities,
            ToLongFunction<Mode> demand,
            Series limit,
            ToLongFunction<Rational> inUnits,
            boolean freedInPauses) {
        ToLongFunction<Mode> use = mode -> mode.duration() == 0 ? 0 : demand.applyAsLong(mode);
        List<ActivityVariables> users =
                activities.stream().filter(activity -> activity.most(use) > 0).toList();
        long total = users.stream().mapToLong(activity -> activity.most(use)).sum();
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
        for (ActivityVariables activity : users) {
            if (freedInPauses && activity.pauses()) {
                activity.pieces()
                        .forEach(piece -> cumulative.addDemand(piece.interval(), use.applyAsLong(piece.mode())));
            } else {
                addDemand(cumulative, activity, use);
            }
        }
        limitWork(users, use, most, total);
    }

    /** The most that is used at once, or more. */
    IntVar peak(List<ActivityVariables> activities, ToLongFunction<Mode> use, long most) {
        IntVar peak = model.newIntVar(
                activities.stream()
                        .mapToLong(activity -> activity.least(use))
                        .max()
                        .orElse(0),
                most,
                "");
        CumulativeConstraint cumulative = model.addCumulative(peak);
        activities.stream()
                .filter(activity -> activity.most(use) > 0)
                .forEach(activity -> addDemand(cumulative, activity, use));
        return peak;
    }

    private static void addDemand(
            CumulativeConstraint cumulative, ActivityVariables activity, ToLongFunction<Mode> use) {
        if (activity.least(use) > 0) {
            cumulative.addDemand(activity.interval(), activity.valueOf(use));
            return;
        }
        for (int choice = 0; choice < activity.modes().size(); choice++) {
            long amount = use.applyAsLong(activity.modes().get(choice));
            if (amount > 0) {
                cumulative.addDemand(activity.interval(choice), amount);
            }
        }
    }

    /** Redundant, but it tells the linear relaxation that long modes need a long project. */
    private void limitWork(List<ActivityVariables> users, ToLongFunction<Mode> use, long capacity, long total) {
        if ((double) total * (double) end < LARGEST_WORK) {
            LinearExprBuilder work = LinearExpr.newBuilder();
            users.forEach(activity -> work.add(activity.sumOf(mode -> mode.duration() * use.applyAsLong(mode))));
            model.addLessOrEqual(work, LinearExpr.term(span, capacity));
        }
    }
}

package org.psplib.energy.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;

/** Verifies schedules of one project against every statement of it, and measures them. Safe for many threads. */
public final class Checker {
    /** Above any sum of durations and lags within the limits, and far from overflow. */
    private static final long LATEST_START = Long.MAX_VALUE / 4;

    private final Project project;
    private final EfficiencyBounds bounds;

    public Checker(Project project) {
        this.project = project;
        bounds = EfficiencyBounds.of(project);
    }

    public Verdict check(Schedule schedule) {
        return check(schedule, TimeWords.SLOTS);
    }

    @Internal
    public Verdict check(Schedule schedule, TimeWords words) {
        List<Violation> violations = misfits(schedule);
        if (!violations.isEmpty()) {
            return new Verdict(violations, Optional.empty());
        }
        SiteLoad load = new SiteLoad(project, schedule);
        Measures measures = measure(schedule, load);
        violations.addAll(new TimeRules(project, schedule, words).violations());
        violations.addAll(new UseRules(project, schedule, words).violations(load, measures));
        violations.addAll(new MachineRules(project, schedule, words).violations(load.machines()));
        return new Verdict(violations, Optional.of(measures));
    }

    private List<Violation> misfits(Schedule schedule) {
        List<Violation> misfits = new ArrayList<>();
        if (schedule.size() != project.size()) {
            misfits.add(new Violation(
                    Part.of(Part.Kind.PROJECT),
                    "The schedule has " + schedule.size() + " activities, but the project has " + project.size()
                            + "."));
            return misfits;
        }
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            Part part = Part.of(Part.Kind.ACTIVITY, index);
            if (schedule.mode(index) < 0
                    || schedule.mode(index) >= activity.modes().size()) {
                misfits.add(new Violation(
                        part,
                        activity.name() + " has no mode " + (schedule.mode(index) + 1L) + "; its modes are 1 to "
                                + activity.modes().size() + "."));
            }
            if (schedule.start(index) < 0 || schedule.start(index) > LATEST_START) {
                misfits.add(new Violation(
                        part,
                        activity.name() + " starts at " + schedule.start(index) + "; slots run from 0 to "
                                + LATEST_START + "."));
            }
        }
        return misfits;
    }

    private Measures measure(Schedule schedule, SiteLoad load) {
        long makespan = load.makespan();
        long span = makespan
                - IntStream.range(0, project.size())
                        .mapToLong(schedule::start)
                        .min()
                        .orElse(0);
        Rational energy = load.energy();
        Bill bill = Billing.of(project, schedule, load);
        Rational peak = load.metered().max().dividedBy(project.hoursPerSlot());
        Rational tardiness = tardiness(schedule);
        Optional<Rational> efficiency = bounds.efficiency(makespan, energy);
        Objective objective = project.objective();
        Rational time = objective
                .weight(Measure.MAKESPAN)
                .times(makespan)
                .plus(objective.weight(Measure.SPAN).times(span))
                .plus(objective.weight(Measure.TARDINESS).times(tardiness));
        Rational sum = time.times(project.hoursPerSlot())
                .plus(objective.weight(Measure.ENERGY).times(energy))
                .plus(objective.weight(Measure.COST).times(bill.total()))
                .plus(objective.weight(Measure.PEAK).times(peak));
        return new Measures(
                makespan,
                span,
                energy,
                bill,
                peak,
                efficiency,
                objective.isMaximized() ? efficiency.orElse(Rational.ZERO) : sum,
                tardiness);
    }

    private Rational tardiness(Schedule schedule) {
        Rational sum = Rational.ZERO;
        for (int activity = 0; activity < project.size(); activity++) {
            Optional<DueDate> due = project.activity(activity).due();
            if (due.isPresent()) {
                sum = sum.plus(due.get().tardiness(schedule.finishIn(project, activity)));
            }
        }
        for (Order order : project.orders()) {
            if (order.due().isPresent()) {
                sum = sum.plus(order.due().get().tardiness(schedule.finishIn(project, order)));
            }
        }
        return sum;
    }
}

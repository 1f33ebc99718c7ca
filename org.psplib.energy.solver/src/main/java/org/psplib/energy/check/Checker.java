package org.psplib.energy.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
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
        List<Violation> violations = misfits(schedule);
        if (!violations.isEmpty()) {
            return new Verdict(violations, Optional.empty());
        }
        Steps load = Profiles.load(project, schedule);
        Measures measures = measure(schedule, load);
        violations.addAll(new TimeRules(project, schedule).violations());
        violations.addAll(new UseRules(project, schedule).violations(load, measures));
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

    private Measures measure(Schedule schedule, Steps load) {
        long makespan = 0;
        long firstStart = project.size() == 0 ? 0 : Long.MAX_VALUE;
        Rational energy = Rational.ZERO;
        Rational modeCosts = Rational.ZERO;
        for (int activity = 0; activity < project.size(); activity++) {
            makespan = Math.max(makespan, schedule.finishIn(project, activity));
            firstStart = Math.min(firstStart, schedule.start(activity));
            energy = energy.plus(schedule.modeIn(project, activity).energy());
            modeCosts = modeCosts.plus(schedule.modeIn(project, activity).cost());
        }
        Bill bill =
                Billing.ofHorizon(project, load).plus(new Bill(modeCosts, Rational.ZERO, Rational.ZERO, Rational.ZERO));
        long span = makespan - firstStart;
        Rational peak = load.max().dividedBy(project.hoursPerSlot());
        Optional<Rational> efficiency = bounds.efficiency(makespan, energy);
        Objective objective = project.objective();
        Rational time = objective
                .weight(Measure.MAKESPAN)
                .times(makespan)
                .plus(objective.weight(Measure.SPAN).times(span));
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
                objective.isMaximized() ? efficiency.orElse(Rational.ZERO) : sum);
    }
}

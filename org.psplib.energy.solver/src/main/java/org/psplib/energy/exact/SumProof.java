package org.psplib.energy.exact;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;

/** The proof for a weighted sum: first the least value, then the earliest end that has it. */
final class SumProof implements Proof {
    private final Crew crew;
    private final Probe probe;
    private final Project project;
    private final AtomicBoolean busy = new AtomicBoolean();
    private boolean valueSettled;
    private boolean bisecting;
    private long leastEnd;

    SumProof(Crew crew, Probe probe) {
        this.crew = crew;
        this.probe = probe;
        project = crew.run().project();
    }

    @Override
    public boolean step(Probe.Effort effort) {
        if (!busy.compareAndSet(false, true)) {
            return false;
        }
        boolean goesOn = (valueSettled || crew.run().isOptimal()) ? settleTie(effort) : settleValue(effort);
        busy.set(!goesOn);
        return goesOn;
    }

    private boolean settleValue(Probe.Effort effort) {
        Optional<Rational> held = crew.run().best().map(best -> best.measures().objective());
        Probe.Answer answer = probe.solve(
                project,
                Box.upTo(latestEnd(held)),
                held.map(value -> new Probe.Cutoff(value, false)),
                effort,
                bound -> crew.report(run -> run.proveBound(held.orElse(bound).min(bound))));
        if (answer.isComplete() && answer.best().isEmpty()) {
            crew.report(run -> held.ifPresentOrElse(run::proveBound, run::proveInfeasible));
        }
        valueSettled = answer.isComplete();
        return true;
    }

    /** Where no other measure can be negative, a schedule that ends later costs more by its makespan alone. */
    private long latestEnd(Optional<Rational> held) {
        long end = Horizons.sufficient(project);
        Objective goal = project.objective();
        if (held.isEmpty() || !goal.weighs(Measure.MAKESPAN) || goal.weighs(Measure.COST)) {
            return end;
        }
        return held.get()
                .dividedBy(Goal.perSlot(project, Measure.MAKESPAN))
                .min(Rational.of(end))
                .floor()
                .longValueExact();
    }

    private boolean settleTie(Probe.Effort effort) {
        Optional<Measures> best = crew.run().best().map(Solution::measures);
        if (!crew.run().isOptimal()) {
            crew.report(run -> run.notice(Exact.ROUNDED));
        }
        if (best.isEmpty()) {
            return false;
        }
        long end = best.get().makespan();
        if (leastEnd >= end || project.objective().weights().keySet().equals(Set.of(Measure.MAKESPAN))) {
            crew.report(Run::finish);
            return false;
        }
        // Most optima have no earlier twin, and one question shows that.
        long tried = bisecting ? (leastEnd + end - 1) / 2 : end - 1;
        Probe.Cutoff cutoff = new Probe.Cutoff(best.get().objective(), true);
        Probe.Answer answer = probe.solve(project, Box.upTo(tried), Optional.of(cutoff), effort, bound -> {});
        if (answer.isComplete() && crew.run().best().orElseThrow().measures().makespan() > tried) {
            leastEnd = tried + 1;
        }
        bisecting = true;
        return true;
    }
}

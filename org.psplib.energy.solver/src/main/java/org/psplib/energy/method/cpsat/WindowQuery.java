package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverStatus;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.psplib.energy.method.ModeWindows;
import org.psplib.energy.method.ObjectiveTerms;
import org.psplib.energy.method.ProjectWindow;
import org.psplib.energy.method.ScaledLoads;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.SolverThreads;

/** Asks CP-SAT for the best schedule in one box. */
final class WindowQuery {
    /** The most terms of a grid that a heap of 1 GB holds and CP-SAT loads in seconds. */
    private static final double LARGEST_GRID = 1_500_000;

    private static final long BELOW_ALL = -(1L << 60);

    /** Only values below {@code limit} are wanted, or up to it where {@code inclusive}. */
    record Cutoff(Rational limit, boolean inclusive) {}

    /** {@code work} is CP-SAT's deterministic time, so that a loaded machine gives up no sooner. */
    record Effort(int workers, double work, BooleanSupplier leave) {
        static Effort of(int workers) {
            return new Effort(workers, Double.POSITIVE_INFINITY, () -> false);
        }

        Effort withWork(double limit) {
            return new Effort(workers, limit, leave);
        }

        Effort until(BooleanSupplier condition) {
            return new Effort(workers, work, condition);
        }
    }

    /** A complete answer has the model's best schedule, or none because nothing in the box passes the cutoff. */
    record Answer(boolean isComplete, Optional<Schedule> best) {}

    private final SolverThreads solverThreads;
    private final ScaledLoads loads;

    WindowQuery(SolverThreads solverThreads) {
        this.solverThreads = solverThreads;
        loads = new ScaledLoads(solverThreads.run().project());
    }

    static boolean fits(ModeWindows choices) {
        return !ObjectiveTerms.needsSlots(choices.project()) || StartVariables.size(choices) <= LARGEST_GRID;
    }

    /**
     * Solves the run's project, or one whose schedules are also the run's.
     *
     * @param onBound hears of values that no schedule in the box which passes the cutoff is below
     */
    Answer solve(
            Project project, ProjectWindow box, Optional<Cutoff> cutoff, Effort effort, Consumer<Rational> onBound) {
        solverThreads.checkpoint();
        Optional<ModeWindows> choices = ModeWindows.of(project, box);
        if (choices.isEmpty() || !fits(choices.get())) {
            return new Answer(choices.isEmpty(), Optional.empty());
        }
        Formulation formulation = Formulation.of(choices.get(), loads, solverThreads::checkpoint);
        WeightedSum.Whole objective = formulation.objective();
        formulation.model().minimize(objective.terms());
        cutoff.ifPresent(cut -> limitObjective(
                formulation.model(), cut.inclusive() ? objective.atMost(cut.limit()) : objective.below(cut.limit())));
        CpSatCall sat = new CpSatCall(solverThreads, effort.workers(), effort.leave());
        sat.parameters().setMaxDeterministicTime(effort.work());
        formulation.tune(sat.parameters());
        CpSolverStatus status = sat.solve(
                formulation.model(), formulation::schedule, bound -> onBound.accept(objective.valueOf(bound)));
        boolean found = status == CpSolverStatus.OPTIMAL;
        return new Answer(
                found || status == CpSolverStatus.INFEASIBLE,
                found ? Optional.of(formulation.schedule(sat::value)) : Optional.empty());
    }

    /** As a constraint the cutoff would take part in every core, and make each as hard as the whole proof. */
    private static void limitObjective(CpModel model, long most) {
        CpObjectiveProto.Builder objective = model.getBuilder().getObjectiveBuilder();
        objective.addDomain(BELOW_ALL).addDomain(Math.max(BELOW_ALL, most - (long) objective.getOffset()));
    }
}

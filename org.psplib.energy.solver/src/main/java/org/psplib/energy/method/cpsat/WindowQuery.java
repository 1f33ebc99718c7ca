package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverStatus;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.method.compile.ScaledLoads;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.SolverThreads;

/** Asks CP-SAT for the best schedule in one window. */
final class WindowQuery {
    private static final long BELOW_ALL = -(1L << 60);

    /** Only values below {@code limit} are wanted, or up to it where {@code inclusive}. */
    record Cutoff(Rational limit, boolean inclusive) {}

    /**
     * What a query may spend.
     *
     * @param work CP-SAT's deterministic time, so that a loaded machine gives up no sooner
     * @param isBrief one of many small queries, for which a thorough presolve would take longer than the search
     */
    record Effort(int workers, double work, boolean isBrief, BooleanSupplier leave) {
        static Effort of(int workers) {
            return new Effort(workers, Double.POSITIVE_INFINITY, false, () -> false);
        }

        Effort withWork(double limit) {
            return new Effort(workers, limit, false, leave);
        }

        Effort brief(double limit) {
            return new Effort(workers, limit, true, leave);
        }

        Effort until(BooleanSupplier condition) {
            return new Effort(workers, work, isBrief, condition);
        }
    }

    /**
     * A complete answer has the model's best schedule, or none because nothing in the window passes the cutoff.
     * Another has the best found, if any.
     *
     * @param isRounded the model only came near the project's numbers
     */
    record Answer(boolean isComplete, Optional<Schedule> best, boolean isRounded) {}

    private final SolverThreads solverThreads;
    private final ScaledLoads loads;

    WindowQuery(SolverThreads solverThreads) {
        this.solverThreads = solverThreads;
        loads = new ScaledLoads(solverThreads.run().project());
    }

    /**
     * Solves the run's project or a variant of it, and offers the run each schedule found.
     *
     * @param onBound hears of values that no schedule in the window which passes the cutoff is below
     */
    Answer solve(
            Project project, ProjectWindow window, Optional<Cutoff> cutoff, Effort effort, Consumer<Rational> onBound) {
        return solveWithout(List.of(), project, window, cutoff, effort, onBound);
    }

    /** The same, among the schedules other than these. */
    Answer solveWithout(
            List<Schedule> excluded,
            Project project,
            ProjectWindow window,
            Optional<Cutoff> cutoff,
            Effort effort,
            Consumer<Rational> onBound) {
        solverThreads.checkpoint();
        Optional<ModeWindows> windows = ModeWindows.of(project, window);
        SlotNeeds needs = SlotNeeds.of(project);
        if (windows.isEmpty() || !GeneralModelSize.fits(windows.get(), needs)) {
            return new Answer(windows.isEmpty(), Optional.empty(), false);
        }
        WindowModel model = WindowModel.of(windows.get(), needs, loads, solverThreads::checkpoint);
        excluded.forEach(model::exclude);
        WeightedSum.Whole objective = model.objective();
        model.model().minimize(objective.terms());
        cutoff.ifPresent(cut -> limitObjective(
                model.model(), cut.inclusive() ? objective.atMost(cut.limit()) : objective.below(cut.limit())));
        CpSatCall call = new CpSatCall(solverThreads, effort.workers(), effort.leave());
        call.parameters().setMaxDeterministicTime(effort.work());
        model.tune(call.parameters());
        if (effort.isBrief()) {
            call.parameters()
                    .clearSubsolvers()
                    .setMaxPresolveIterations(1)
                    .setCpModelProbingLevel(0)
                    .setFindBigLinearOverlap(false)
                    .setUseSatInprocessing(false);
        }
        CpSolverStatus status = call.solve(
                model.model(),
                values -> offer(project, model.schedule(values), model.isExact()),
                bound -> onBound.accept(objective.valueOf(bound)));
        boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        return new Answer(
                status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE,
                found ? Optional.of(model.schedule(call::value)) : Optional.empty(),
                !model.isExact());
    }

    private void offer(Project modelled, Schedule schedule, boolean isExact) {
        solverThreads.report(run -> {
            if (!run.offerIfFeasible(schedule) && isExact) {
                CpSatCall.requireFeasible(run, modelled, schedule);
            }
        });
    }

    /** As a constraint the cutoff would take part in every core, and make each as hard as the whole proof. */
    private static void limitObjective(CpModel model, long most) {
        CpObjectiveProto.Builder objective = model.getBuilder().getObjectiveBuilder();
        objective.addDomain(BELOW_ALL).addDomain(Math.max(BELOW_ALL, most - (long) objective.getOffset()));
    }
}

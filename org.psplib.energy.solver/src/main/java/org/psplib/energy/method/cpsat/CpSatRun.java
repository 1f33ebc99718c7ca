package org.psplib.energy.method.cpsat;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolverThreads;

/** CP-SAT at work on one run. Solver threads call it once the native library has loaded. */
@Internal
public final class CpSatRun {
    public static final Support SUPPORT = GeneralModel.SUPPORT;

    static final String ROUNDED = "The numbers of this project are too fine for whole 64-bit units, so the bound comes"
            + " from rounded ones. It holds, but cannot prove a schedule optimal.";

    /** The share of the time in which the first schedule is shortened. */
    private static final double OPENING = 0.05;

    /** CP-SAT's deterministic time for a first schedule from the model without limits on single slots. */
    private static final double RELAXED_WORK = 0.3;

    private final SolverThreads solverThreads;
    private final Project project;
    private final WindowQuery query;
    private final Proof proof;
    private final boolean fits;
    private final AtomicLong seeds;

    /** Kept between turns, with what they have learnt of the neighbourhoods. */
    private final Queue<LargeNeighbourhoodSearch> idleSearches = new ConcurrentLinkedQueue<>();

    public CpSatRun(SolverThreads solverThreads) {
        this.solverThreads = solverThreads;
        project = solverThreads.run().project();
        query = new WindowQuery(solverThreads);
        proof = project.objective().isMaximized()
                ? new EfficiencyProof(solverThreads, query)
                : new SumProof(solverThreads, query);
        fits = fits(project) && (!project.objective().isMaximized() || EfficiencyProof.SUPPORT.covers(project));
        seeds = new AtomicLong(solverThreads.run().options().seed());
    }

    /** False where the model of the whole project is larger than CP-SAT can hold. */
    public static boolean fits(Project project) {
        return ModeWindows.of(project, ProjectWindow.upTo(Horizons.sufficient(project)))
                .map(windows -> GeneralModelSize.fits(windows, SlotNeeds.of(project)))
                .orElse(true);
    }

    /** False where not even the simplest model fits. */
    static boolean canFindSchedule(Project project) {
        return fits(SlotNeeds.withoutSlotLimits(project).toBuilder()
                .objective(Objective.MAKESPAN)
                .build());
    }

    /** True where the model has variables for each slot, which makes its proofs slow. */
    public static boolean needsSlots(Project project) {
        return SlotNeeds.of(project).any();
    }

    /** True where several threads can each take a part of the proof. Otherwise one call takes several workers. */
    public boolean isShared() {
        return project.objective().isMaximized();
    }

    /** Looks for any schedule, on the simplest model, and proves that there is none where that is so. */
    public void findSchedule(int workers) {
        boolean anyWillDo = !project.objective().isMaximized()
                && project.objective().weights().isEmpty();
        Project plain = anyWillDo
                ? project
                : project.toBuilder().objective(Objective.MAKESPAN).build();
        BooleanSupplier found = () -> solverThreads.run().best().isPresent();
        BooleanSupplier enough = solverThreads.after(OPENING);
        WindowQuery.Effort effort =
                WindowQuery.Effort.of(workers).until(() -> enough.getAsBoolean() && found.getAsBoolean());
        // Limits on single slots make the model far larger, and often do not bind.
        if (SlotNeeds.of(plain).any()) {
            findSchedule(SlotNeeds.withoutSlotLimits(plain), fits(plain) ? effort.withWork(RELAXED_WORK) : effort);
        }
        if (!found.getAsBoolean()) {
            findSchedule(plain, effort);
        }
    }

    /** {@code easier} has every schedule of the project, so a proof that it has none holds for the project too. */
    private void findSchedule(Project easier, WindowQuery.Effort effort) {
        ProjectWindow window = ProjectWindow.upTo(Horizons.sufficient(project));
        WindowQuery.Answer answer = query.solve(easier, window, Optional.empty(), effort, bound -> {});
        if (answer.isComplete() && answer.best().isEmpty()) {
            solverThreads.report(Run::proveInfeasible);
        }
    }

    /** Works on the proof until it is time to leave. False where the calling thread can add nothing. */
    public boolean prove(int workers, BooleanSupplier leave) {
        boolean goesOn = fits;
        while (goesOn && !leave.getAsBoolean()) {
            solverThreads.checkpoint();
            goesOn = proof.step(WindowQuery.Effort.of(workers).until(leave));
        }
        return goesOn;
    }

    /** Improves the best schedule, if there is one, until it is time to leave. True where it did. */
    public boolean improve(BooleanSupplier leave) {
        if (!NarrowedProject.SUPPORT.covers(project)) {
            return false;
        }
        LargeNeighbourhoodSearch search = idleSearches.poll();
        if (search == null) {
            search = new LargeNeighbourhoodSearch(solverThreads, query, seeds.getAndIncrement());
        }
        Run run = solverThreads.run();
        boolean gained = false;
        while (!leave.getAsBoolean() && run.best().isPresent() && !run.isOptimal()) {
            gained |= search.step(run.best().orElseThrow());
        }
        idleSearches.add(search);
        return gained;
    }

    /** The distance from the best value to the bound, as a share; 1 where either is missing. */
    public static double gap(Run run) {
        if (run.best().isEmpty() || run.bound().isEmpty()) {
            return 1;
        }
        double value = run.best().orElseThrow().measures().objective().doubleValue();
        double bound = run.bound().orElseThrow().doubleValue();
        return value == bound ? 0 : Math.abs(value - bound) / Math.max(Math.abs(value), Math.abs(bound));
    }
}

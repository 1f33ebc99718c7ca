package org.psplib.energy.method.auto;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.psplib.energy.method.branch.BranchAndBound;
import org.psplib.energy.method.relax.SlotRelaxation;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.SolverThreads;

/** When {@code auto} uses the linear relaxation of a tariff project, and for how long. */
final class RelaxationTurn {
    /** Of the time limit, where the relaxation only gives a bound. */
    private static final double BOUND_SHARE = 0.12;
    /** Up to this size the branch and bound is often done before OR-Tools would have loaded. */
    private static final int TINY_PROJECT = 6;

    private final SolverThreads solverThreads;
    private final Project project;
    private final Supplier<Optional<String>> nativeProblem;
    private volatile boolean taken;
    private volatile boolean done;
    private volatile boolean used;

    RelaxationTurn(SolverThreads solverThreads, Supplier<Optional<String>> nativeProblem) {
        this.solverThreads = solverThreads;
        this.nativeProblem = nativeProblem;
        project = solverThreads.run().project();
    }

    /** Where the relaxation is the whole problem it goes before the other exact methods, and keeps the thread. */
    void takeIfBest(BooleanSupplier headStartOver) {
        if (SlotRelaxation.keepsEveryRule(project)) {
            if (project.size() <= TINY_PROJECT) {
                BranchAndBound.of(solverThreads).ifPresent(branching -> branching.prove(headStartOver));
            }
            take();
        }
    }

    /** Does nothing the second time, or where the relaxation does not apply. */
    void take() {
        boolean first = !taken;
        taken = true;
        try {
            if (first
                    && !solverThreads.isOver()
                    && SlotRelaxation.suits(project)
                    && nativeProblem.get().isEmpty()) {
                SlotRelaxation.of(solverThreads).ifPresent(this::work);
            }
        } catch (RefusalException tooLarge) {
            // CP-SAT has refused the counted model's numbers. The linear bound stands, and the other methods go on.
        } finally {
            done = true;
        }
    }

    /**
     * For a project too large for CP-SAT. A bound is found beside the search. Where the relaxation is the whole problem,
     * it has one of the threads, and this returns when it is done.
     */
    void takeBeside(BiConsumer<Integer, BooleanSupplier> search) {
        if (!SlotRelaxation.suits(project)) {
            return;
        }
        solverThreads.start(this::take);
        if (SlotRelaxation.keepsEveryRule(project)) {
            int others = solverThreads.run().options().threadCount() - 1;
            BooleanSupplier searchedEnough = others == 0 ? solverThreads.after(BOUND_SHARE) : solverThreads::isOver;
            search.accept(Math.max(1, others), () -> done || searchedEnough.getAsBoolean());
            solverThreads.awaitUnless(() -> done);
        }
    }

    /** False where the relaxation did not apply, or its model was too large. */
    boolean wasUsed() {
        return used;
    }

    private void work(SlotRelaxation relaxation) {
        used = true;
        if (SlotRelaxation.keepsEveryRule(project)) {
            relaxation.solve(solverThreads::isOver);
        } else {
            relaxation.bound(solverThreads.after(BOUND_SHARE));
        }
    }
}

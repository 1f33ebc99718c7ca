package org.psplib.energy.method.special.branch;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.psplib.energy.method.compile.IntegerScale;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolverThreads;

/**
 * Tells the tree search which value it must beat and when to stop, and passes its schedules to the run. A proof must
 * beat the run's best schedule, whoever found it; an annealing move only its own threshold and what it has found.
 */
final class Cutoff {
    private static final int NODES_PER_POLL = 16;
    private static final long NO_SCHEDULE = Long.MAX_VALUE / 2;

    private final SolverThreads solverThreads;
    private final IntegerScale money;
    private BooleanSupplier leave = () -> false;
    private boolean proving;
    private long nodesLeft;
    private long value = NO_SCHEDULE;
    private long makespan;
    private Optional<PricedSchedule> last = Optional.empty();

    Cutoff(SolverThreads solverThreads, IntegerScale money) {
        this.solverThreads = solverThreads;
        this.money = money;
    }

    void beginProof(BooleanSupplier condition) {
        leave = condition;
        proving = true;
        nodesLeft = Long.MAX_VALUE;
        value = NO_SCHEDULE;
        followBest();
    }

    void beginMove(BooleanSupplier condition, long worstAccepted, long nodes) {
        leave = condition;
        proving = false;
        nodesLeft = nodes;
        value = worstAccepted + 1;
        makespan = 0;
        last = Optional.empty();
    }

    /** Counts a node, and gives the most that a schedule which ends here may cost. A tie must end earlier. */
    long limit(int end) {
        if (--nodesLeft % NODES_PER_POLL == 0) {
            solverThreads.checkpoint();
            nodesLeft = leave.getAsBoolean() ? 0 : nodesLeft;
            followBest();
        }
        return end < makespan ? value : value - 1;
    }

    boolean goesOn() {
        return nodesLeft > 0;
    }

    void accept(PricedSchedule found) {
        if (solverThreads
                .run()
                .best()
                .filter(best -> money.floor(best.measures().objective()) < found.cost())
                .isEmpty()) {
            solverThreads.report(run -> run.offer(found.schedule()));
        }
        last = Optional.of(found);
        value = found.cost();
        makespan = found.end();
    }

    /** The best schedule that this move has found. */
    Optional<PricedSchedule> last() {
        return last;
    }

    private void followBest() {
        solverThreads
                .run()
                .best()
                .filter(best -> proving)
                .map(Solution::measures)
                .ifPresent(best -> {
                    value = money.floor(best.objective());
                    makespan = best.makespan();
                });
    }
}

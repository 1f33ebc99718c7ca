package org.psplib.energy.method.special.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.method.special.branch.SpanWindows.Window;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.SolverThreads;

/**
 * Proves small tariff projects far sooner than CP-SAT, and needs no native code. It branches on the first start and the
 * last finish, and then searches each such window that can still beat the best schedule.
 */
public final class BranchAndBound {
    public static final Support SUPPORT =
            ObjectiveTerms.SUPPORT.except(Feature.PEAK_OBJECTIVE, Feature.EFFICIENCY_OBJECTIVE);

    /** Larger projects get the bounds of their windows, but no search. */
    private static final int MOST_SEARCHED = 14;

    private static final int MOST_ACTIVITIES = 80;
    private static final int MOST_MODES = 12;
    private static final int MOST_SLOTS = 200;

    private final SolverThreads solverThreads;
    private final SpanWindows spans;

    private BranchAndBound(SolverThreads solverThreads, SpanWindows spans) {
        this.solverThreads = solverThreads;
        this.spans = spans;
    }

    /** Empty where the project does not {@linkplain #suits suit}, or has numbers too fine for whole units. */
    public static Optional<BranchAndBound> of(SolverThreads solverThreads) {
        return suits(solverThreads.run().project())
                ? SpanWindows.of(solverThreads).map(spans -> new BranchAndBound(solverThreads, spans))
                : Optional.empty();
    }

    /** The bounds need a small project in which no charge is a reward and no load is demanded. */
    public static boolean suits(Project project) {
        return project.size() <= MOST_ACTIVITIES
                && SUPPORT.covers(project)
                && ObjectiveTerms.dependsOnSlots(project)
                && project.activities().stream()
                        .allMatch(activity -> activity.modes().size() <= MOST_MODES)
                && project.horizon().orElseThrow() <= MOST_SLOTS
                && project.links().stream().allMatch(link -> link.from() != link.to())
                && ObjectiveTerms.leastLoad(project).isEmpty()
                && BillTable.of(project).charges().noneMatch(SlotBill.Charge::rewards)
                && project.loadShape().stream()
                        .flatMap(shape -> shape.series().stream())
                        .allMatch(series -> series.min().signum() >= 0);
    }

    /** Bounds the run, and finishes it with a proof unless the project is too large or it is time to leave first. */
    public void prove(BooleanSupplier leave) {
        spans.cutoff.beginProof(leave);
        List<Window> windows = new ArrayList<>();
        for (int first = 0; first <= spans.horizon; first++) {
            windows.addAll(spans.startingAt(first, first, spans.horizon));
        }
        windows.sort(Comparator.comparingLong(Window::bound));
        for (int i = 0; i < windows.size() && spans.cutoff.goesOn(); i++) {
            Rational bound = spans.money.valueOf(windows.get(i).bound());
            solverThreads.report(run -> run.proveBound(run.best()
                    .map(best -> best.measures().objective())
                    .orElse(bound)
                    .min(bound)));
            if (spans.project.size() > MOST_SEARCHED) {
                return;
            }
            spans.exhaust(windows.get(i));
        }
        if (spans.cutoff.goesOn()) {
            solverThreads.report(run -> {
                run.best().ifPresentOrElse(best -> run.proveOptimal(), run::proveInfeasible);
                run.finish();
            });
        }
    }

    /** Improves the best schedule, if there is one, with {@link WindowAnnealing}. */
    public void improve(BooleanSupplier leave) {
        new WindowAnnealing(solverThreads.run(), spans).improve(leave);
    }
}

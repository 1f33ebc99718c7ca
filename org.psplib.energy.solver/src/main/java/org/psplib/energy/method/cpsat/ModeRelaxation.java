package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.SolverThreads;

/**
 * Chooses modes as if each resource's work could be spread evenly over the makespan. Links and budgets hold. That
 * bounds the makespan, and where resources are scarce, the best schedules use nearly the same modes.
 */
@Internal
public final class ModeRelaxation {
    public static final Support SUPPORT = Support.NONE.and(
            Feature.MAKESPAN_OBJECTIVE,
            Feature.MODES,
            Feature.ENERGY,
            Feature.MODE_COSTS,
            Feature.BUDGETS,
            Feature.CALENDARS,
            Feature.SKILLS,
            Feature.LAGS,
            Feature.RELEASES,
            Feature.DEADLINES,
            Feature.HORIZON,
            Feature.ASSUMED_HORIZON,
            Feature.CLOCK);

    /** The objective counts tenths of a slot, so that it also tells apart modes that give the same whole makespan. */
    private static final long TENTHS = 10;

    /** In tenths: activities wait for resources, so a schedule is longer than its critical path. Only 10 is a bound. */
    private static final List<Long> PATH_WEIGHTS = List.of(TENTHS, 11L, 13L);

    /** CP-SAT's deterministic time for each weight, and the gap at which it stops sooner. */
    private static final double WORK = 0.1;

    private static final double GAP = 0.004;

    /** Beyond this, the sums of work could overflow. */
    private static final double LARGEST_WORK = 0x1p50;

    private final SolverThreads solverThreads;
    private final ModeWindows windows;
    private final Project project;

    private ModeRelaxation(SolverThreads solverThreads, ModeWindows windows) {
        this.solverThreads = solverThreads;
        this.windows = windows;
        project = windows.project();
    }

    public static boolean suits(Project project) {
        return project.objective().equals(Objective.MAKESPAN)
                && Feature.MODES.isUsedBy(project)
                && SUPPORT.covers(project);
    }

    /** Empty unless the run minimises the makespan and has modes to choose from. */
    public static Optional<ModeRelaxation> of(SolverThreads solverThreads) {
        Project project = solverThreads.run().project();
        if (!suits(project)) {
            return Optional.empty();
        }
        long end = Horizons.sufficient(project);
        double capacity = project.resources().stream()
                .flatMap(resource -> resource.capacity().stream())
                .mapToDouble(series -> series.max().doubleValue())
                .sum();
        return ModeWindows.of(project, ProjectWindow.upTo(end))
                .filter(windows -> capacity * (double) end * project.size() < LARGEST_WORK)
                .filter(windows -> IntStream.range(0, project.size())
                        .anyMatch(activity -> windows.modeIndices(activity).size() > 1))
                .map(windows -> new ModeRelaxation(solverThreads, windows));
    }

    /** Gives the run its bound. Returns some good choices, each with the index of a mode for every activity. */
    public List<List<Integer>> solve(BooleanSupplier leave) {
        return PATH_WEIGHTS.stream()
                .flatMap(weight -> solve(weight, leave).stream())
                .toList();
    }

    private Optional<List<Integer>> solve(long pathWeight, BooleanSupplier leave) {
        ScheduleVariables variables = new ScheduleVariables(windows, solverThreads::checkpoint);
        TimeConstraints times = new TimeConstraints(variables);
        times.keepLinks();
        times.finishByMakespan();
        new ResourceConstraints(variables).keepBudgets();
        CpModel model = variables.model();
        IntVar length = model.newIntVar(0, pathWeight * variables.end(), "");
        model.addLessOrEqual(LinearExpr.term(variables.makespan(), pathWeight), length);
        variables.users().forEach((resource, users) -> spreadWork(model, resource, users, length));
        model.minimize(length);
        CpSatCall call = new CpSatCall(solverThreads, 1, leave);
        call.parameters().setMaxDeterministicTime(WORK).setRelativeGapLimit(GAP).setLinearizationLevel(2);
        CpSolverStatus status = call.solve(model, values -> {}, tenths -> {
            if (pathWeight == TENTHS) {
                long slots = Rational.of(tenths, TENTHS).ceiling().longValueExact();
                solverThreads.report(
                        run -> run.proveBound(project.hoursPerSlot().times(slots)));
            }
        });
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE
                ? Optional.of(variables.schedule(call::value).assignments().stream()
                        .map(Schedule.Assignment::mode)
                        .toList())
                : Optional.empty();
    }

    private void spreadWork(CpModel model, int resource, List<ActivityVariables> users, IntVar length) {
        project.resources().get(resource).capacity().ifPresent(series -> {
            long capacity = series.max().longValueExact();
            Predicate<Mode> tooLarge = mode -> mode.duration() > 0 && mode.demandOn(resource) > capacity;
            LinearExprBuilder work = LinearExpr.newBuilder();
            for (ActivityVariables user : users) {
                model.addEquality(user.sumOf(mode -> tooLarge.test(mode) ? 1 : 0), 0);
                work.addTerm(user.sumOf(mode -> mode.duration() * Math.min(capacity, mode.demandOn(resource))), TENTHS);
            }
            model.addLessOrEqual(work, LinearExpr.term(length, capacity));
        });
    }
}

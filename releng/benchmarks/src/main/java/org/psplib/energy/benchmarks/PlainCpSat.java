package org.psplib.energy.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

/**
 * The peer: the CP-SAT model that a user would write for a PSPLIB-ENERGY instance. One interval of variable length for
 * each activity, cumulative resources, and the product of makespan and energy as the objective, with default settings.
 */
final class PlainCpSat implements Solver {
    private record Job(IntVar start, IntVar end, IntervalVar interval, List<Literal> modes) {}

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public String description() {
        return "the plain CP-SAT model";
    }

    @Override
    public Support support() {
        return Support.PROJECTS;
    }

    @Override
    public void solve(Run run) {
        Loader.loadNativeLibraries();
        Project project = run.project();
        long horizon = Horizons.sufficient(project);
        CpModel model = new CpModel();
        List<Job> jobs = project.activities().stream()
                .map(activity -> job(model, activity, horizon))
                .toList();
        project.links()
                .forEach(link -> model.addLessOrEqual(
                        jobs.get(link.from()).end(), jobs.get(link.to()).start()));
        for (int index = 0; index < project.resources().size(); index++) {
            long capacity = project.resources()
                    .get(index)
                    .capacity()
                    .orElseThrow()
                    .at(0)
                    .longValueExact();
            CumulativeConstraint cumulative = model.addCumulative(capacity);
            for (int job = 0; job < jobs.size(); job++) {
                cumulative.addDemand(
                        jobs.get(job).interval(),
                        project.activity(job).modes().get(0).demandOn(index));
            }
        }
        model.minimize(product(model, project, jobs, horizon));

        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(run.options().threadCount()).setMaxTimeInSeconds(run.secondsLeft());
        CpSolverStatus status = solver.solve(model);
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            run.offer(new Schedule(jobs.stream()
                    .map(job -> new Schedule.Assignment(
                            job.modes().stream()
                                    .map(solver::booleanValue)
                                    .toList()
                                    .indexOf(true),
                            solver.value(job.start())))
                    .toList()));
        }
        if (status == CpSolverStatus.OPTIMAL) {
            run.proveOptimal();
        }
    }

    private static Job job(CpModel model, Activity activity, long horizon) {
        long[] durations = activity.modes().stream().mapToLong(Mode::duration).toArray();
        List<Literal> modes = Stream.<Literal>generate(() -> model.newBoolVar(""))
                .limit(durations.length)
                .toList();
        model.addExactlyOne(modes);
        IntVar duration = model.newIntVarFromDomain(Domain.fromValues(durations), "");
        model.addEquality(duration, LinearExpr.weightedSum(modes.toArray(Literal[]::new), durations));
        IntVar start = model.newIntVar(0, horizon, "");
        IntVar end = model.newIntVar(0, horizon, "");
        return new Job(start, end, model.newIntervalVar(start, duration, end, ""), modes);
    }

    private static IntVar product(CpModel model, Project project, List<Job> jobs, long horizon) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        long most = 0;
        for (int job = 0; job < jobs.size(); job++) {
            long[] energies = project.activity(job).modes().stream()
                    .mapToLong(mode -> mode.energy().longValueExact())
                    .toArray();
            sum.addWeightedSum(jobs.get(job).modes().toArray(Literal[]::new), energies);
            most += Arrays.stream(energies).max().orElseThrow();
        }
        IntVar energy = model.newIntVar(0, most, "");
        model.addEquality(energy, sum);
        IntVar makespan = model.newIntVar(0, horizon, "");
        model.addMaxEquality(makespan, jobs.stream().map(Job::end).toList());
        IntVar product = model.newIntVar(0, most * horizon, "");
        model.addMultiplicationEquality(product, makespan, energy);
        return product;
    }
}

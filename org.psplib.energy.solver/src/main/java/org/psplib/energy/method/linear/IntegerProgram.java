package org.psplib.energy.method.linear;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.method.compile.IntegerScale;
import org.psplib.energy.method.cpsat.CpSatCall;
import org.psplib.energy.method.linear.LinearModel.Row;
import org.psplib.energy.method.linear.LinearModel.Terms;
import org.psplib.energy.method.linear.LinearModel.Variable;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolverThreads;

/** Solves the linear model with CP-SAT's branch and cut, in whole numbers: a proof within a tolerance would be none. */
final class IntegerProgram {
    private static final int BITS = 52;

    private final SolverThreads solverThreads;
    private final TimeIndexedModel source;
    private final CpModel model = new CpModel();
    private final List<IntVar> variables = new ArrayList<>();

    private record Whole(LinearExpr terms, IntegerScale units) {}

    IntegerProgram(SolverThreads solverThreads, TimeIndexedModel source) {
        this.solverThreads = solverThreads;
        this.source = source;
        for (Variable variable : source.model().variables()) {
            BigInteger grains = variable.most().dividedBy(variable.grain()).ceiling();
            requireExact(grains.bitLength() <= BITS, variable.name());
            variables.add(model.newIntVar(0, grains.longValueExact(), ""));
        }
        for (Row row : source.model().rows()) {
            solverThreads.checkpoint();
            Whole whole = whole(row.terms(), row.name());
            if (row.sense() != LinearModel.Sense.AT_LEAST) {
                model.addLessOrEqual(whole.terms(), whole.units().floor(row.limit()));
            }
            if (row.sense() != LinearModel.Sense.AT_MOST) {
                model.addGreaterOrEqual(whole.terms(), whole.units().ceiling(row.limit()));
            }
        }
    }

    void solve() {
        Project project = solverThreads.run().project();
        EfficiencyBounds bounds = EfficiencyBounds.of(project);
        Rational ideal = bounds.emin().times(bounds.lb0min());
        Whole objective = whole(source.model().objective(), "the objective");
        model.minimize(objective.terms());
        CpSatCall call = newCall();
        CpSolverStatus status = call.solve(model, this::offer, count -> {
            Rational least = objective.units().valueOf(count);
            solverThreads.report(run ->
                    run.proveBound(project.objective().isMaximized() ? ideal.dividedBy(least.max(ideal)) : least));
        });
        if (status == CpSolverStatus.INFEASIBLE) {
            solverThreads.report(Run::proveInfeasible);
        } else if (status == CpSolverStatus.OPTIMAL && !project.objective().equals(Objective.MAKESPAN)) {
            model.addLessOrEqual(objective.terms(), call.value(objective.terms()));
            model.minimize(variables.get(source.makespan().index()));
            newCall().solve(model, this::offer, end -> {});
        }
    }

    private CpSatCall newCall() {
        CpSatCall call =
                new CpSatCall(solverThreads, solverThreads.run().options().threadCount(), solverThreads::isOver);
        call.parameters().setLinearizationLevel(2).setMaxPresolveIterations(1);
        return call;
    }

    private void offer(ToLongFunction<LinearArgument> value) {
        Schedule schedule = source.schedule(variable -> value.applyAsLong(variables.get(variable.index())) == 1);
        solverThreads.report(run -> CpSatCall.offerExact(run, schedule));
    }

    private Whole whole(Terms terms, String name) {
        Set<Rational> perGrain = new HashSet<>();
        double largest = 0;
        for (Map.Entry<Variable, Rational> term : terms.factors().entrySet()) {
            perGrain.add(term.getValue().times(term.getKey().grain()));
            largest += Math.abs(term.getValue().doubleValue())
                    * term.getKey().most().max(term.getKey().grain()).doubleValue();
        }
        IntegerScale units = IntegerScale.of(perGrain, Rational.of(BigDecimal.valueOf(largest)), BITS);
        requireExact(units.isExact(), name);
        LinearExprBuilder sum = LinearExpr.newBuilder();
        terms.factors()
                .forEach((variable, factor) ->
                        sum.addTerm(variables.get(variable.index()), units.floor(factor.times(variable.grain()))));
        return new Whole(sum.build(), units);
    }

    private static void requireExact(boolean fits, String name) {
        if (!fits) {
            throw RefusalException.ofProject("Solver milp cannot state " + name
                    + " in whole 64-bit numbers. Use fewer decimals, or the solver auto, search or exact.");
        }
    }
}

package org.psplib.energy.method.special.relax;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolverThreads;

/**
 * Solves a tariff project without links, such as jobs on parallel machines, from the linear relaxation of its
 * {@link CountedModel}: a bound, schedules and a proof. It needs OR-Tools loaded.
 */
public final class SlotRelaxation {

    public static final Support SUPPORT = Support.NONE.and(
            Feature.MODES,
            Feature.FIXED_MODES,
            Feature.ENERGY,
            Feature.MODE_COSTS,
            Feature.PROFILES,
            Feature.SKILLS,
            Feature.NAMED_MACHINE,
            Feature.FAMILIES,
            Feature.CALENDARS,
            Feature.BUDGETS,
            Feature.ENERGY_BUDGET,
            Feature.RELEASES,
            Feature.DEADLINES,
            Feature.FIXED_STARTS,
            Feature.DUE_DATES,
            Feature.HORIZON,
            Feature.ASSUMED_HORIZON,
            Feature.CLOCK,
            Feature.METERING,
            Feature.TARIFF,
            Feature.FEE,
            Feature.FEED_IN,
            Feature.PENALTIES,
            Feature.AGREED_BAND,
            Feature.ALLOWED_MIN,
            Feature.ALLOWED_MAX,
            Feature.BASE_LOAD,
            Feature.GENERATION,
            Feature.OVERHEAD,
            Feature.COST_OBJECTIVE,
            Feature.ENERGY_OBJECTIVE,
            Feature.MAKESPAN_OBJECTIVE,
            Feature.TARDINESS_OBJECTIVE);

    /** Shares of the time limit. */
    private static final double LINEAR_SHARE = 0.35;

    private static final double DIVE_SHARE = 0.15;
    private static final double ANNEALING_SHARE = 0.1;
    private static final double PROOF_SHARE = 0.15;
    /** A small project has had enough of annealing long before its share of the time is over. */
    private static final int ANNEALING_ROUNDS = 4;

    private final SolverThreads solverThreads;
    private final Run run;
    private final CountedModel model;

    private SlotRelaxation(SolverThreads solverThreads, CountedModel model) {
        this.solverThreads = solverThreads;
        this.model = model;
        run = solverThreads.run();
    }

    /** Under a flat price it would tell little that the simple bounds do not. */
    public static boolean suits(Project project) {
        return project.objective().weighs(Measure.COST)
                && project.tariff()
                        .filter(tariff -> !tariff.price().isConstant()
                                || !tariff.fee().isConstant()
                                || Feature.PENALTIES.isUsedBy(project)
                                || Feature.GENERATION.isUsedBy(project))
                        .isPresent()
                && project.links().isEmpty()
                && SUPPORT.covers(project);
    }

    /** Empty where the project does not suit, or its model is too large. */
    public static Optional<SlotRelaxation> of(SolverThreads solverThreads) {
        Project project = solverThreads.run().project();
        return suits(project)
                ? CountedModel.of(project, solverThreads::checkpoint)
                        .map(model -> new SlotRelaxation(solverThreads, model))
                : Optional.empty();
    }

    /** Bounds, makes schedules and proves, until the run is finished, it must leave, or it has nothing left to try. */
    public void solve(BooleanSupplier leave) {
        CountedSchedules schedules = new CountedSchedules(model);
        Consumer<Map<StartColumn, Integer>> offer = counts -> {
            Schedule schedule = schedules.schedule(counts);
            solverThreads.report(whole -> whole.offerIfFeasible(schedule));
        };
        Optional<SequenceAnnealing> annealing = SequenceCosts.of(model)
                .map(costs -> new SequenceAnnealing(costs, run.options().seed(), offer));
        CountedProof proof;
        try (LinearProgram program = new LinearProgram(model, solverThreads)) {
            BooleanSupplier linearOver = within(LINEAR_SHARE, leave);
            ColumnGeneration generation = new ColumnGeneration(model, program, linearOver);
            Map<StartColumn, Double> counts = generation.solve(linearOver);
            CellPrices prices = generation.bestPrices();
            proof = new CountedProof(solverThreads, model, prices, prove(prices), offer);
            Map<StartColumn, Integer> rounded =
                    new Dive(model, program, generation).from(counts, within(DIVE_SHARE, leave));
            offer.accept(rounded);
            annealing.ifPresent(search -> search.consider(rounded));
        }
        boolean works = true;
        for (int turn = 1; works && !leave.getAsBoolean() && !solverThreads.isOver(); turn++) {
            // The proof begins anew each turn, so the turns grow.
            int growth = turn * turn;
            works = annealing.isPresent()
                    && anneal(
                            annealing.get(),
                            schedules,
                            ANNEALING_ROUNDS * growth,
                            within(ANNEALING_SHARE * growth, leave));
            works |= proof.attempt(within(PROOF_SHARE * growth, leave)) && annealing.isPresent();
        }
    }

    /** False where there is nothing to improve. */
    private boolean anneal(SequenceAnnealing search, CountedSchedules schedules, int rounds, BooleanSupplier leave) {
        BooleanSupplier done = () -> leave.getAsBoolean() || solverThreads.isOver() || run.isOptimal();
        int left = rounds;
        do {
            run.best().ifPresent(best -> search.consider(schedules.counts(best.schedule())));
            if (!search.hasPlan()) {
                search.consider(Map.of());
            }
            search.round(done);
        } while (--left > 0 && search.hasPlan() && !done.getAsBoolean());
        return search.hasPlan() && !run.isOptimal();
    }

    private Rational prove(CellPrices prices) {
        Rational bound = prices.exactBound();
        solverThreads.report(whole -> whole.proveBound(model.roundedUp(bound)));
        return bound;
    }

    private BooleanSupplier within(double share, BooleanSupplier leave) {
        BooleanSupplier over = solverThreads.after(share);
        return () -> over.getAsBoolean() || leave.getAsBoolean();
    }
}

package org.psplib.energy.method.published;

import java.util.List;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

/**
 * The genetic algorithm of Morillo, Barber and Salido (2017), for efficiency or makespan, on projects with modes, plain
 * precedence and constant capacities. Its population depends on the budget, so a short run is no prefix of a long one.
 */
public final class GeneticSolver implements Solver {
    private static final long PUBLISHED_SCHEDULES = 50_000;
    private static final int LARGEST_PUBLISHED_SIZE = 120;
    private static final int MOST_GENES = 10_000_000;
    private static final Parameter POPULATION =
            new Parameter("population", "auto", "individuals; auto is 2700 / activities * ln(e * schedules / 1000)");
    private static final Parameter MUTATION = new Parameter("mutation", "0.05", "chance that an activity mutates");
    private static final Parameter BIAS =
            new Parameter("bias", "1", "alpha of the sampling that makes the first population");
    private static final Parameter IMPROVE =
            new Parameter("improve", "true", "false to leave out the final energy improvement");

    @Override
    public String name() {
        return "ga";
    }

    @Override
    public String description() {
        return "Morillo's genetic algorithm for efficiency";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(POPULATION, MUTATION, BIAS, IMPROVE);
    }

    /** The paper's expression 19, which is stated up to 120 activities and falls to zero at 368 schedules. */
    static int populationFor(int activities, long schedules) {
        double size =
                2700.0 / Math.min(activities, LARGEST_PUBLISHED_SIZE) * (1 + StrictMath.log((double) schedules / 1000));
        return (int) Math.max(2, Math.round(size));
    }

    @Override
    public Support support() {
        return Preconditions.LISTS.and(Feature.EFFICIENCY_OBJECTIVE);
    }

    @Override
    public void solve(Run run) {
        Settings settings = new Settings(run);
        int size = run.project().size();
        int population = settings.isGiven(POPULATION)
                ? (int) settings.whole(POPULATION, 2, MOST_GENES / (size + 20))
                : populationFor(size, run.options().schedules().orElse(PUBLISHED_SCHEDULES));
        double mutation = settings.number(MUTATION, 1);
        double bias = settings.number(BIAS, 10);
        boolean improve = settings.flag(IMPROVE) && run.project().hasEnergy();
        Preconditions preconditions = new Preconditions(name(), run.project());
        ListSearch.begin(run, preconditions, settings.schedules(PUBLISHED_SCHEDULES))
                .ifPresent(search -> {
                    // The improvement's trials count too, so the evolution leaves room for them.
                    int reserve = improve ? EnergyImprovement.mostSchedules(search.instance) : 0;
                    MorilloGenerations evolution = new MorilloGenerations(search, population, reserve);
                    evolution.populate(bias);
                    evolution.evolve(mutation);
                    if (improve) {
                        run.best().ifPresent(best -> EnergyImprovement.apply(search, best.schedule()));
                    }
                    search.end();
                });
    }
}

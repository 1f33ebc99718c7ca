package org.psplib.energy.method.published;

import java.util.List;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

/**
 * The hybrid that Valdés (2012, section 3.5) describes, for the makespan of single-mode projects. A genetic algorithm
 * and a network of weights take turns on one population: the network searches around the best lists, and its better
 * lists join the population.
 */
public final class NeurogeneticSolver implements Solver {
    private static final long DEFAULT_SCHEDULES = 50_000;
    private static final int MOST_GENES = 10_000_000;
    private static final Parameter POPULATION = new Parameter("population", "50", "individuals");
    private static final Parameter MUTATION = new Parameter("mutation", "0.05", "chance that an activity mutates");
    private static final Parameter GENERATIONS =
            new Parameter("generations", "8", "generations between two turns of the network");
    private static final Parameter EPOCHS =
            new Parameter("epochs", "25", "schedules of the network for each list that it takes; 0 turns it off");
    private static final Parameter RATE =
            new Parameter("rate", "0.1", "the most that an epoch changes a weight, as a share");

    @Override
    public String name() {
        return "neurogenetic";
    }

    @Override
    public String description() {
        return "a genetic algorithm and a network of weights in turn, for the makespan of single-mode projects";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(POPULATION, MUTATION, GENERATIONS, EPOCHS, RATE, ListSearch.JUSTIFY);
    }

    @Override
    public Support support() {
        return Preconditions.LISTS;
    }

    @Override
    public void solve(Run run) {
        Settings settings = new Settings(run);
        int population =
                (int) settings.whole(POPULATION, 2, MOST_GENES / (run.project().size() + 20));
        double mutation = settings.number(MUTATION, 1);
        long generations = settings.whole(GENERATIONS, 1, Integer.MAX_VALUE);
        long epochs = settings.whole(EPOCHS, 0, Integer.MAX_VALUE);
        double rate = settings.number(RATE, 1);
        boolean justify = settings.flag(ListSearch.JUSTIFY);
        Preconditions preconditions = new Preconditions(name(), run.project());
        preconditions.requireOneModeEach();
        ListSearch.begin(run, preconditions, settings.schedules(DEFAULT_SCHEDULES))
                .ifPresent(search -> {
                    NeurogeneticPopulation lists = new NeurogeneticPopulation(search, population, justify);
                    for (long generation = 1; search.allows(1); generation++) {
                        lists.breed(mutation);
                        if (generation % generations == 0) {
                            lists.train(epochs, rate);
                        }
                    }
                    search.end();
                });
    }
}

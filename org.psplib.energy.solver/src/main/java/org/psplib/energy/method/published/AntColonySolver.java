package org.psplib.energy.method.published;

import java.util.Arrays;
import java.util.List;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

/**
 * Ant colony optimisation, which Valdés (2012, section 3.4.3) names, for the makespan of single-mode projects. An ant
 * builds an activity list, guided by latest starts and by the pheromone on each pair of a place and an activity.
 */
public final class AntColonySolver implements Solver {
    private static final long DEFAULT_SCHEDULES = 50_000;
    /** The pheromone takes memory with the square of this. */
    private static final int MOST_ACTIVITIES = 2_000;
    /** Keeps every choice possible, however long its pheromone has evaporated. */
    private static final double LEAST_PHEROMONE = 1e-6;

    private static final Parameter ANTS = new Parameter("ants", "5", "ants in a generation");
    private static final Parameter EVAPORATION =
            new Parameter("evaporation", "0.025", "share of the pheromone that a generation replaces, rho");
    private static final Parameter BIAS = new Parameter("bias", "1", "power of the latest-start heuristic, beta");

    @Override
    public String name() {
        return "aco";
    }

    @Override
    public String description() {
        return "an ant colony for the makespan of single-mode projects";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(ANTS, EVAPORATION, BIAS, ListSearch.JUSTIFY);
    }

    @Override
    public Support support() {
        return Preconditions.LISTS;
    }

    @Override
    public void solve(Run run) {
        Settings settings = new Settings(run);
        int ants = (int) settings.whole(ANTS, 1, 1_000_000);
        double evaporation = settings.number(EVAPORATION, 1);
        double bias = settings.number(BIAS, 10);
        boolean justify = settings.flag(ListSearch.JUSTIFY);
        Preconditions preconditions = new Preconditions(name(), run.project());
        preconditions.requireOneModeEach();
        if (run.project().size() > MOST_ACTIVITIES) {
            throw preconditions.refuse("more than " + MOST_ACTIVITIES + " activities");
        }
        ListSearch.begin(run, preconditions, settings.schedules(DEFAULT_SCHEDULES))
                .ifPresent(search -> forage(search, ants, evaporation, bias, justify));
    }

    private static void forage(ListSearch search, int ants, double evaporation, double bias, boolean justify) {
        int size = search.instance.size;
        Draft ant = search.singleModeDraft();
        Draft best = search.singleModeDraft();
        Draft bestOfGeneration = search.singleModeDraft();
        best.makespan = Long.MAX_VALUE;
        double[] latestStart = PriorityRule.LST.values(search, ant.modes);
        double[][] pheromone = new double[size][size];
        Arrays.stream(pheromone).forEach(row -> Arrays.fill(row, 1.0 / size));
        double[][] upToPlace = new double[size][size];
        ListBuilder lists = new ListBuilder(search.instance);
        while (search.allows(1)) {
            sumOverPlaces(pheromone, upToPlace);
            bestOfGeneration.makespan = Long.MAX_VALUE;
            for (int left = ants; left > 0 && search.allows(1); left--) {
                lists.sampled(latestStart, bias, upToPlace, search.random, ant.order);
                search.decode(ant, justify);
                if (ant.makespan < bestOfGeneration.makespan) {
                    bestOfGeneration.copyFrom(ant);
                }
            }
            if (bestOfGeneration.makespan <= best.makespan) {
                best.copyFrom(bestOfGeneration);
            }
            for (int place = 0; place < size; place++) {
                for (int activity = 0; activity < size; activity++) {
                    pheromone[place][activity] =
                            Math.max(LEAST_PHEROMONE, pheromone[place][activity] * (1 - evaporation));
                }
                pheromone[place][best.order[place]] += evaporation / 2;
                pheromone[place][bestOfGeneration.order[place]] += evaporation / 2;
            }
        }
        search.end();
    }

    /** An activity that good lists had at an earlier place stays attractive until it is taken. */
    private static void sumOverPlaces(double[][] pheromone, double[][] upToPlace) {
        for (int place = 0; place < pheromone.length; place++) {
            for (int activity = 0; activity < pheromone.length; activity++) {
                upToPlace[place][activity] =
                        pheromone[place][activity] + (place == 0 ? 0 : upToPlace[place - 1][activity]);
            }
        }
    }
}

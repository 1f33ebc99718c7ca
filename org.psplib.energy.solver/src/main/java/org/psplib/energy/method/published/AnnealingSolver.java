package org.psplib.energy.method.published;

import java.util.List;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

/**
 * The homogeneous simulated annealing of Valdés (2012, Algorithm 1), for the makespan of single-mode projects with
 * plain precedence and constant capacities. One iteration is one schedule, or three with justification.
 */
public final class AnnealingSolver implements Solver {
    private static final long PUBLISHED_SCHEDULES = 50_000;
    private static final long MOST = 1_000_000_000;
    private static final Parameter TEMPERATURE = new Parameter("temperature", "100", "the first temperature, T0");
    private static final Parameter COOLING = new Parameter("cooling", "0.95", "factor after each chain, alpha");
    private static final Parameter CHAIN = new Parameter("chain", "200", "iterations at one temperature, MAXml");
    private static final Parameter REHEAT =
            new Parameter("reheat", "100", "chains without an accepted move before reheating, MAXrh");

    private record Cooling(double first, double factor, long chain, long chainsToReheat) {}

    @Override
    public String name() {
        return "sa";
    }

    @Override
    public String description() {
        return "Valdés's simulated annealing for the makespan of single-mode projects";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(TEMPERATURE, COOLING, CHAIN, REHEAT, ListSearch.JUSTIFY);
    }

    @Override
    public Support support() {
        return Preconditions.LISTS;
    }

    @Override
    public void solve(Run run) {
        Settings settings = new Settings(run);
        Cooling cooling = new Cooling(
                settings.number(TEMPERATURE, MOST),
                settings.number(COOLING, 1),
                settings.whole(CHAIN, 1, MOST),
                settings.whole(REHEAT, 1, MOST));
        boolean justify = settings.flag(ListSearch.JUSTIFY);
        Preconditions preconditions = new Preconditions(name(), run.project());
        preconditions.requireOneModeEach();
        ListSearch.begin(run, preconditions, settings.schedules(PUBLISHED_SCHEDULES))
                .ifPresent(search -> anneal(search, cooling, justify));
    }

    private static void anneal(ListSearch search, Cooling cooling, boolean justify) {
        int size = search.instance.size;
        Draft current = search.singleModeDraft();
        new ListBuilder(search.instance).byPriority(PriorityRule.EST.values(search, current.modes), current.order);
        search.decode(current, justify);
        Draft next = new Draft(size);
        double temperature = cooling.first();
        long inChain = 0;
        long rejected = 0;
        while (search.allows(justify ? ListSearch.JUSTIFIED_SCHEDULES : 1)) {
            if (++inChain >= cooling.chain()) {
                temperature *= cooling.factor();
                inChain = 0;
            }
            if (rejected >= cooling.chainsToReheat() * cooling.chain()) {
                temperature = cooling.first();
                rejected = 0;
            }
            next.copyFrom(current);
            Insertion.move(search.instance.network, next.order, search.random.nextInt(size), search.random);
            search.decode(next, justify);
            long worsening = next.makespan - current.makespan;
            if (worsening <= 0 || search.random.nextDouble() < StrictMath.exp((double) -worsening / temperature)) {
                current.copyFrom(next);
                rejected = 0;
            } else {
                rejected++;
            }
        }
        search.end();
    }
}

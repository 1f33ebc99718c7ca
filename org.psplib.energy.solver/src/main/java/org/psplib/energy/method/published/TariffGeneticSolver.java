package org.psplib.energy.method.published;

import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

/**
 * The genetic algorithm of Torrent-Fontbona and López (Algorithm 2), whose genes are each activity's mode and start. It
 * takes every part of the model but a plant's, but where constraints are tight it may find no feasible schedule.
 */
public final class TariffGeneticSolver implements Solver {
    private static final int MOST_GENES = 30_000_000;
    private static final Parameter POPULATION = new Parameter("population", "300", "individuals");
    private static final Parameter GENERATIONS = new Parameter("generations", "1000", "generations");
    private static final Parameter MUTATION = new Parameter("mutation", "0.01", "chance that an activity mutates");
    private static final Parameter TOURNAMENT = new Parameter("tournament", "3", "individuals in a tournament");

    @Override
    public String name() {
        return "tariff-ga";
    }

    @Override
    public String description() {
        return "Torrent-Fontbona's genetic algorithm over machines and start times";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(POPULATION, GENERATIONS, MUTATION, TOURNAMENT);
    }

    @Override
    public Support support() {
        return Preconditions.STARTS;
    }

    @Override
    public void solve(Run run) {
        Settings settings = new Settings(run);
        int population = (int)
                settings.whole(POPULATION, 2, MOST_GENES / (4L * run.project().size() + 100));
        long generations = settings.whole(GENERATIONS, 0, Integer.MAX_VALUE);
        double mutation = settings.number(MUTATION, 1);
        int tournament = (int) settings.whole(TOURNAMENT, 1, 1000);
        SlotTables tables = new SlotTables(new Preconditions(name(), run.project()));
        PlacementDomains domains = new PlacementDomains(tables.instance, tables.horizon);
        if (IntStream.range(0, tables.instance.size).anyMatch(activity -> domains.count(activity) == 0)) {
            run.proveInfeasible();
            return;
        }
        new TariffGenerations(run, tables, domains).evolve(population, generations, tournament, mutation);
        settings.noticeIfCutShort();
    }
}

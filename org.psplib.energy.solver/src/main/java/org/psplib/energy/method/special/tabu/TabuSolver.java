package org.psplib.energy.method.special.tabu;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.search.SearchSolver;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

/**
 * Tabu search that moves a critical activity to another place or machine: {@link ShopSearch} for shops, and {@link
 * InsertionSearch} for other projects.
 */
public final class TabuSolver implements Solver {
    @Override
    public String name() {
        return "tabu";
    }

    @Override
    public String description() {
        return "tabu search on critical activities, for job shops and for the makespan of projects";
    }

    @Override
    public Support support() {
        return ShopSearch.SUPPORT.and(InsertionSearch.SUPPORT.features().toArray(Feature[]::new));
    }

    @Override
    public void solve(Run run) {
        Optional<ShopSearch> shop = ShopSearch.of(run);
        if (shop.isPresent()) {
            shop.get().solve(run.options().threadCount(), () -> false);
            if (run.project().objective().weighs(Measure.COST) && !run.shouldStop()) {
                new SearchSolver().solve(run);
            }
            return;
        }
        requireInsertionSupport(run.project());
        Instance instance = new Instance(run.project());
        if (!instance.isPlain()) {
            throw RefusalException.ofProject(
                    "Solver tabu cannot honour a cycle of links. Use solver auto, search or exact.");
        } else if (Arrays.stream(instance.usableModes).anyMatch(modes -> modes.length == 0)) {
            run.proveInfeasible();
            return;
        }
        run.proveBound(run.project().hoursPerSlot().times(InsertionSearch.criticalPath(instance)));
        SplittableRandom seeds = new SplittableRandom(run.options().seed());
        TabuThreads.run(
                run,
                run.options().threadCount(),
                () -> false,
                counter -> new InsertionSearch(run, instance, counter, seeds.split())::work);
    }

    private static void requireInsertionSupport(Project project) {
        List<Feature> unhandled = InsertionSearch.SUPPORT.unhandled(project);
        if (!unhandled.isEmpty()) {
            throw RefusalException.ofProject("Solver tabu can honour "
                    + unhandled.stream()
                            .map(feature -> feature.describeIn(project))
                            .collect(Collectors.joining(", "))
                    + " only in a shop, where there is no budget and each mode has one machine to itself."
                    + " Use solver auto, search or exact.");
        }
    }
}

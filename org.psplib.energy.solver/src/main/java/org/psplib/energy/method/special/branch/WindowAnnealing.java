package org.psplib.energy.method.special.branch;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.psplib.energy.method.special.branch.SpanWindows.Window;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;

/**
 * Improves the run's best schedule by annealing. Each move forces one activity from its place, and lets the tree search
 * put it and a few others where they cost least.
 */
final class WindowAnnealing {
    private static final int NODES_PER_MOVE = 200;
    private static final int MOVES_PER_ROUND = 1_000;
    /** The mean first temperature of a round, as a share of what one activity costs. */
    private static final double FIRST_TEMPERATURE = 0.03;

    private static final int FEWEST_FREE = 3;
    /** More activities are freed after a move that was searched to its end, and fewer after one that was cut short. */
    private static final double GROWTH = 0.1;

    private static final double SHRINKAGE = 0.3;
    /** By how many slots a move may shift the first start and the last finish. */
    private static final int EDGE_SHIFT = 2;

    private final Run run;
    private final SpanWindows windows;
    private final Project project;
    private final SplittableRandom random;
    private double free = FEWEST_FREE;

    WindowAnnealing(Run run, SpanWindows windows) {
        this.run = run;
        this.windows = windows;
        project = run.project();
        random = new SplittableRandom(run.options().seed());
    }

    void improve(BooleanSupplier leave) {
        while (!leave.getAsBoolean() && run.best().isPresent()) {
            Solution best = run.best().orElseThrow();
            int end = (int) best.measures().makespan();
            PricedSchedule current = new PricedSchedule(
                    best.schedule(),
                    end - (int) best.measures().span(),
                    end,
                    windows.money.floor(best.measures().objective()));
            double first = FIRST_TEMPERATURE
                    * (0.5 + random.nextDouble())
                    * Math.abs((double) current.cost())
                    / project.size();
            for (int left = MOVES_PER_ROUND; left > 0 && !leave.getAsBoolean(); left--) {
                current = move(current, first * left / MOVES_PER_ROUND, leave);
            }
        }
    }

    private PricedSchedule move(PricedSchedule current, double temperature, BooleanSupplier leave) {
        long worstAccepted = current.cost() - (long) (temperature * Math.log(1 - random.nextDouble()));
        windows.cutoff.beginMove(leave, worstAccepted, NODES_PER_MOVE);
        windows.search.pin(current.schedule(), near(current, (int) free));
        around(current).forEach(windows::exhaust);
        windows.search.release();
        free = Math.max(FEWEST_FREE, Math.min(project.size(), free + (windows.cutoff.goesOn() ? GROWTH : -SHRINKAGE)));
        return windows.cutoff.last().orElse(current);
    }

    private List<Window> around(PricedSchedule current) {
        int latestEnd = Math.min(windows.horizon, current.end() + EDGE_SHIFT);
        return IntStream.rangeClosed(Math.max(0, current.first() - EDGE_SHIFT), current.first() + EDGE_SHIFT)
                .mapToObj(first -> windows.startingAt(first, Math.max(first, current.end() - EDGE_SHIFT), latestEnd))
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Window::bound))
                .toList();
    }

    /** The activities nearest to two moments, so that they can trade places. */
    private List<Integer> near(PricedSchedule current, int count) {
        Schedule schedule = current.schedule();
        long one = schedule.start(random.nextInt(project.size()));
        long other = random.nextBoolean() ? one : schedule.start(random.nextInt(project.size()));
        double noise = (1.0 + current.end() - current.first()) * random.nextDouble() / 2;
        double[] distance = IntStream.range(0, project.size())
                .mapToLong(schedule::start)
                .mapToDouble(start ->
                        (double) Math.min(Math.abs(start - one), Math.abs(start - other)) + noise * random.nextDouble())
                .toArray();
        return IntStream.range(0, project.size())
                .boxed()
                .sorted(Comparator.comparingDouble(activity -> distance[activity]))
                .limit(count)
                .toList();
    }
}

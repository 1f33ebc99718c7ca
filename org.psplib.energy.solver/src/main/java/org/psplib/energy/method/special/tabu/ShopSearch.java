package org.psplib.energy.method.special.tabu;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;

/**
 * Tabu search with path relinking on one run's shop: a project in which each mode has one machine to itself. It
 * shortens the makespan. Any
 * number of threads may work on it, and join or leave at any time.
 */
public final class ShopSearch {
    public static final Support SUPPORT = Support.NONE.and(
            Feature.MODES,
            Feature.ENERGY,
            Feature.MODE_COSTS,
            Feature.CALENDARS,
            Feature.SKILLS,
            Feature.RELEASES,
            Feature.FIXED_MODES,
            Feature.HORIZON,
            Feature.ASSUMED_HORIZON,
            Feature.CLOCK,
            Feature.TARIFF,
            Feature.FEE,
            Feature.OVERHEAD,
            Feature.FAMILIES,
            Feature.ORDERS,
            Feature.MAKESPAN_OBJECTIVE,
            Feature.COST_OBJECTIVE);

    /** Checking a schedule takes as long as some hundred moves, so a search in progress reports no more often. */
    private static final int MOVES_BETWEEN_OFFERS = 2_000;

    /** Where the cost counts, it leaves the rest of the run to the general search, which weighs all of it. */
    private static final double SHARE_UNDER_PRICES = 0.8;

    final Shop shop;
    final ElitePool pool;
    final long leastMakespan;

    private final Run run;
    private final ShopObjective objective;
    private final SplittableRandom seeds;
    private final long horizon;
    private volatile long shortest = Long.MAX_VALUE;
    private long nextOffer;

    private ShopSearch(Run run, Shop shop) {
        this.run = run;
        this.shop = shop;
        pool = new ElitePool(shop);
        leastMakespan = ShopBounds.makespan(shop);
        objective = new ShopObjective(shop);
        seeds = new SplittableRandom(run.options().seed());
        horizon = shop.project.horizon().orElse(MachineBreaks.NEVER - 1);
    }

    /** Empty where the project is no shop, or uses what this search does not handle. */
    public static Optional<ShopSearch> of(Run run) {
        return SUPPORT.covers(run.project())
                ? Shop.of(run.project()).map(shop -> new ShopSearch(run, shop))
                : Optional.empty();
    }

    /** True for a shop whose objective is the makespan, or grows so much with the makespan that little else matters. */
    public static boolean suits(Project project) {
        return SUPPORT.covers(project)
                && Shop.of(project)
                        .filter(shop -> new ShopObjective(shop).favoursShortSchedules(ShopBounds.makespan(shop)))
                        .isPresent();
    }

    /** Searches until the run stops, its value is proved, its share is used, or {@code leave} is true. */
    public void solve(int threads, BooleanSupplier leave) {
        double share = shop.project.objective().weighs(Measure.COST) ? SHARE_UNDER_PRICES : 1;
        if (leastMakespan > horizon) {
            run.proveInfeasible();
            return;
        }
        run.proveBound(objective.bound(leastMakespan));
        TabuThreads.run(run, threads, () -> progress() >= share || leave.getAsBoolean(), counter -> {
            ShopThread thread = new ShopThread(this, counter, nextRandom());
            return () -> thread.work(() -> Math.min(1, progress() / share));
        });
    }

    private synchronized SplittableRandom nextRandom() {
        return seeds.split();
    }

    private double progress() {
        double ofTime = run.seconds() / (run.seconds() + run.secondsLeft());
        return Math.max(
                ofTime,
                (double) run.schedules() / (double) run.options().schedules().orElse(Long.MAX_VALUE));
    }

    boolean isSettled() {
        return shortest <= leastMakespan;
    }

    /** Hands over the run's best schedule where it is shorter than any found here, as one to start from may be. */
    synchronized boolean adoptOutsideBest(Consumer<Schedule> taker) {
        Optional<Solution> best = run.best().filter(found -> found.measures().makespan() < shortest);
        best.ifPresent(found -> {
            shortest = found.measures().makespan();
            taker.accept(found.schedule());
        });
        return best.isPresent();
    }

    /** From a tabu search that goes on. */
    void offerMeanwhile(Sequencing found, ScheduleCounter counter) {
        if (found.makespan() < shortest) {
            counter.flush();
            synchronized (this) {
                if (run.schedules() >= nextOffer && keepIfShortest(found)) {
                    nextOffer = run.schedules() + MOVES_BETWEEN_OFFERS;
                }
            }
        }
    }

    synchronized boolean keepIfShortest(Sequencing found) {
        if (found.makespan() >= shortest || found.makespan() > horizon) {
            return false;
        }
        run.offer(shop.toSchedule(found.choices(), found.starts()));
        shortest = found.makespan();
        return true;
    }
}

package org.psplib.energy.method.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.ResourcePools;
import org.psplib.energy.model.Series;

/** Equal resources that sell their slots at the multipliers' prices. */
final class PoolSupply {
    /** The most states of a {@link MachinePath} that counts its work. */
    private static final long MOST_STATES = 50_000;

    /** The row of slot 0. */
    final int firstRow;

    /** Of all members, by slot. */
    final double[] capacity;

    private final Multipliers multipliers;
    private final int members;
    private final boolean mustWork;

    /** Present for machines that idle or warm up. */
    private final Optional<MachinePath> path;

    /** An activity that may use the pool: its window, and the least and most slots that it works there. */
    record User(int activity, long earliestStart, long latestFinish, long leastWork, long mostWork) {}

    PoolSupply(
            ResourcePools pools,
            int pool,
            List<User> users,
            int slots,
            double typicalDemand,
            LoadPrices load,
            Multipliers multipliers) {
        this.multipliers = multipliers;
        Series series = pools.capacity(pool);
        capacity = IntStream.range(0, slots)
                .mapToDouble(slot -> series.at(slot).doubleValue())
                .toArray();
        members = pools.members(pool).size();
        mustWork = users.stream().anyMatch(user -> user.leastWork > 0);
        path = Optional.of(pools.members(pool).get(0).downtime())
                .filter(downtime ->
                        downtime.idleLoad().signum() > 0 || downtime.warmup().isPresent())
                .map(downtime -> new MachinePath(downtime, capacity, work(users, slots), load));
        // A machine with a path works exactly where it has work, so its price may have either sign.
        firstRow = multipliers.add(
                slots, new Multipliers.Row(path.isPresent() ? -Double.MAX_VALUE : 0, Double.MAX_VALUE, typicalDemand));
    }

    double mostDraw() {
        return members * path.map(MachinePath::mostDraw).orElse(0.0);
    }

    /** Its part of the bound. Each row's excess begins at minus what it supplies. */
    double supply() {
        if (path.isPresent()) {
            Arrays.fill(multipliers.excess, firstRow, firstRow + capacity.length, 0);
            double cost = path.get().solve(multipliers.prices, firstRow);
            int working = cost < 0 ? members : mustWork ? 1 : 0;
            IntStream.range(0, working).forEach(member -> path.orElseThrow().book(multipliers.excess, firstRow));
            return working == 0 ? 0 : working * cost;
        }
        double earned = 0;
        for (int slot = 0; slot < capacity.length; slot++) {
            multipliers.excess[firstRow + slot] = -capacity[slot];
            earned += multipliers.prices[firstRow + slot] * capacity[slot];
        }
        return -earned;
    }

    double magnitude(double mostDemand) {
        double sum = 0;
        for (int slot = 0; slot < capacity.length; slot++) {
            sum += Math.abs(multipliers.prices[firstRow + slot]) * (capacity[slot] + mostDemand);
        }
        return sum;
    }

    /** Of several members, or with much work, nothing is known about the count. */
    private MachinePath.Work work(List<User> users, int slots) {
        int[] least = new int[slots + 1];
        int[] most = new int[slots + 1];
        boolean counts =
                members == 1 && users.stream().mapToLong(User::leastWork).sum() * slots <= MOST_STATES;
        for (int moment = 0; moment <= slots; moment++) {
            long mostSoFar = 0;
            for (User user : users) {
                least[moment] += counts && user.latestFinish <= moment ? (int) user.leastWork : 0;
                mostSoFar += Math.max(0, Math.min(user.mostWork, moment - user.earliestStart));
            }
            most[moment] = (int) Math.min(moment, mostSoFar);
        }
        return new MachinePath.Work(least, most);
    }
}

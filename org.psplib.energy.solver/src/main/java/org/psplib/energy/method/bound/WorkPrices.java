package org.psplib.energy.method.bound;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.ResourcePools;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Rational;

/** What it costs at the multipliers' prices to work in each slot. Modes that use and draw the same share their sums. */
final class WorkPrices {
    private final ResourcePools pools;
    private final List<PoolSupply> supplies;
    private final LoadPrices load;
    private final Multipliers multipliers;
    private final int slots;
    private final Map<Key, Kind> kinds = new LinkedHashMap<>();

    private record Key(List<Demand> demands, Rational draw) {}

    /** Work with certain demands and one draw. */
    static final class Kind {
        /** The slots in which none of its resources has a break. */
        final int[] open;

        /** By index into those, the cost of working in all before it. */
        final double[] before;

        private final int[] firstRows;
        private final double[] amounts;
        private final double draw;

        private Kind(int[] open, int[] firstRows, double[] amounts, double draw) {
            this.open = open;
            this.firstRows = firstRows;
            this.amounts = amounts;
            this.draw = draw;
            before = new double[open.length + 1];
        }
    }

    WorkPrices(ResourcePools pools, List<PoolSupply> supplies, LoadPrices load, Multipliers multipliers, int slots) {
        this.pools = pools;
        this.supplies = supplies;
        this.load = load;
        this.multipliers = multipliers;
        this.slots = slots;
    }

    /** For the demands of a {@linkplain ResourcePools#pooled pooled} mode. */
    Kind kindOf(List<Demand> demands, Rational draw) {
        List<Demand> renewable = demands.stream()
                .filter(demand -> pools.poolOf(demand.resource()).isPresent())
                .toList();
        return kinds.computeIfAbsent(new Key(renewable, draw), key -> {
            List<PoolSupply> used = renewable.stream()
                    .map(demand -> supplies.get(pools.poolOf(demand.resource()).orElseThrow()))
                    .toList();
            return new Kind(
                    IntStream.range(0, slots)
                            .filter(slot -> used.stream().allMatch(pool -> pool.capacity[slot] > 0))
                            .toArray(),
                    used.stream().mapToInt(pool -> pool.firstRow).toArray(),
                    renewable.stream()
                            .mapToDouble(demand -> (double) demand.amount())
                            .toArray(),
                    draw.doubleValue());
        });
    }

    /** Takes up the present multipliers. */
    void begin() {
        for (Kind kind : kinds.values()) {
            for (int index = 0; index < kind.open.length; index++) {
                int slot = kind.open[index];
                double cost = load.of(slot, kind.draw);
                for (int use = 0; use < kind.amounts.length; use++) {
                    cost += kind.amounts[use] * multipliers.prices[kind.firstRows[use] + slot];
                }
                kind.before[index + 1] = kind.before[index] + cost;
            }
        }
    }

    /** Books work in the open slots {@code from} to {@code to - 1}. */
    void work(Kind kind, int from, int to) {
        for (int index = from; index < to; index++) {
            load.draw(kind.open[index], kind.draw);
            for (int use = 0; use < kind.amounts.length; use++) {
                multipliers.excess[kind.firstRows[use] + kind.open[index]] += kind.amounts[use];
            }
        }
    }
}

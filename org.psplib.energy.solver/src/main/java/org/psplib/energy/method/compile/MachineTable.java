package org.psplib.energy.method.compile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Warmup;

/** A resource's downtime in primitive form. Families are numbers, loads are energy per slot, and draws whole units of it. */
public final class MachineTable {
    public final boolean isSingle;
    public final boolean hasDowntime;
    public final boolean hasChangeovers;
    public final double idleLoad;
    public final long idleDraw;
    public final long warmupSlots;
    public final double warmupEnergy;
    public final long warmupDraw;
    public final long shortestGapOff;

    /** Up to this many families, a table of all pairs takes the place of the search among those that are stated. */
    private static final int MOST_TABULATED = 256;

    /** The pairs of families that have a changeover of their own, in order. */
    private final long[] pairs;

    /** For each pair, and last for all other pairs. */
    private final long[] changeoverSlots;

    private final double[] changeoverCosts;

    private final int tabulated;
    private final int[] ruleOfPair;

    public MachineTable(Resource resource, Map<String, Integer> families, ToLongFunction<Rational> inUnits) {
        Downtime downtime = resource.downtime();
        Warmup warmup = downtime.warmup().orElse(new Warmup(0, Rational.ZERO));
        isSingle = resource.isSingle();
        hasDowntime = !downtime.equals(Downtime.NONE);
        hasChangeovers = !downtime.changeovers().isEmpty();
        idleLoad = downtime.idleLoad().doubleValue();
        idleDraw = inUnits.applyAsLong(downtime.idleLoad());
        warmupSlots = warmup.duration();
        warmupEnergy = warmup.energy().doubleValue();
        warmupDraw = inUnits.applyAsLong(warmup.load());
        shortestGapOff = downtime.shortestGapOff().orElse(Long.MAX_VALUE);
        Map<Long, Changeover> byPair = new TreeMap<>();
        for (Changeover rule : downtime.changeovers()) {
            rule.between().ifPresent(between -> {
                Integer from = families.get(between.from());
                Integer to = families.get(between.to());
                if (from != null && to != null) {
                    byPair.put(pair(from, to), rule);
                }
            });
        }
        Changeover general = downtime.changeovers().stream()
                .filter(rule -> rule.between().isEmpty())
                .findFirst()
                .orElse(new Changeover(Optional.empty(), 0, Rational.ZERO));
        List<Changeover> rules =
                Stream.concat(byPair.values().stream(), Stream.of(general)).toList();
        pairs = byPair.keySet().stream().mapToLong(Long::longValue).toArray();
        changeoverSlots = rules.stream().mapToLong(Changeover::duration).toArray();
        changeoverCosts =
                rules.stream().mapToDouble(rule -> rule.cost().doubleValue()).toArray();
        tabulated = pairs.length > 0 && families.size() <= MOST_TABULATED ? families.size() : 0;
        ruleOfPair = IntStream.range(0, tabulated * tabulated)
                .map(cell -> search(cell / tabulated, cell % tabulated))
                .toArray();
    }

    public long changeoverSlots(int from, int to) {
        return hasChangeovers && from != to ? changeoverSlots[rule(from, to)] : 0;
    }

    public double changeoverCost(int from, int to) {
        return hasChangeovers && from != to ? changeoverCosts[rule(from, to)] : 0;
    }

    private int rule(int from, int to) {
        return tabulated > 0 ? ruleOfPair[from * tabulated + to] : search(from, to);
    }

    private int search(int from, int to) {
        int found = Arrays.binarySearch(pairs, pair(from, to));
        return found >= 0 ? found : pairs.length;
    }

    private static long pair(int from, int to) {
        return (long) from << Integer.SIZE | to;
    }
}

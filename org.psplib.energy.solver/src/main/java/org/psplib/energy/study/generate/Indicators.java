package org.psplib.energy.study.generate;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;

/**
 * ProGen's measures of a project (Kolisch, Sprecher and Drexl, 1995). Arcs, demands and capacities are whole numbers,
 * so a measured value lies a little off the design value that the generator was given; both are here.
 *
 * @param networkComplexity NC: arcs that no longer path implies, per node, with a dummy source and sink
 */
public record Indicators(
        Rational networkComplexity,
        Rational designComplexity,
        Optional<Resources> renewable,
        Optional<Resources> nonRenewable) {
    /**
     * The indicators of one kind of resource.
     *
     * @param factor RF: the share of the resources that an activity uses
     * @param strength RS: 0 where the resources just let every activity run, 1 where they never bind
     */
    public record Resources(Rational factor, Rational designFactor, Rational strength, Rational designStrength) {}

    private static final int MOST_PLACES = 3;

    public static Indicators of(Project project) {
        ArcGraph graph = ArcGraph.of(project);
        int arcs = graph.essentialArcs();
        int nodes = project.size() + 2;
        Rational complexity = Rational.of(arcs, nodes);
        List<Integer> renewable =
                resources(project, resource -> resource.capacity().isPresent());
        List<Integer> budgeted =
                resources(project, resource -> resource.budget().isPresent());
        return new Indicators(
                complexity,
                roundest(complexity, value -> arcsFor(value, project.size()) == arcs),
                measure(
                        project,
                        renewable,
                        resource -> DemandRange.perSlot(project, graph, resource),
                        resource -> project.resources()
                                .get(resource)
                                .capacity()
                                .orElseThrow()
                                .max()
                                .longValueExact()),
                measure(
                        project,
                        budgeted,
                        resource -> DemandRange.inTotal(project, resource),
                        resource -> project.resources().get(resource).budget().orElseThrow()));
    }

    /** Labels and values for people, in order. */
    public Map<String, String> describe() {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("NC", show(designComplexity, networkComplexity));
        renewable.ifPresent(kind -> describe(kind, "", rows));
        nonRenewable.ifPresent(kind -> describe(kind, " of budgets", rows));
        return rows;
    }

    private static void describe(Resources kind, String suffix, Map<String, String> rows) {
        rows.put("RF" + suffix, show(kind.designFactor(), kind.factor()));
        rows.put("RS" + suffix, show(kind.designStrength(), kind.strength()));
    }

    private static String show(Rational design, Rational measured) {
        String first = design.toDecimalString(MOST_PLACES);
        String second = measured.toDecimalString(MOST_PLACES);
        return first.equals(second) ? first : first + " (measured " + second + ")";
    }

    static long arcsFor(Rational complexity, int activities) {
        return complexity.times(activities + 2L).ceiling().longValue();
    }

    static long rounded(Rational value) {
        return value.plus(Rational.of(1, 2)).floor().longValue();
    }

    private static List<Integer> resources(Project project, Predicate<Resource> kind) {
        return IntStream.range(0, project.resources().size())
                .filter(index -> kind.test(project.resources().get(index)))
                .boxed()
                .toList();
    }

    private static Optional<Resources> measure(
            Project project,
            List<Integer> resources,
            Function<Integer, DemandRange> rangeOf,
            IntToLongFunction supply) {
        if (resources.isEmpty() || project.size() == 0) {
            return Optional.empty();
        }
        Set<Integer> counted = new HashSet<>(resources);
        Rational uses = Rational.ZERO;
        long cells = 0;
        for (Activity activity : project.activities()) {
            long demands = activity.modes().stream()
                    .flatMap(mode -> mode.demands().stream())
                    .filter(demand -> counted.contains(demand.resource()))
                    .count();
            uses = uses.plus(Rational.of(demands, activity.modes().size()));
            cells += (long) activity.modes().size() * resources.size();
        }
        Rational factor = uses.dividedBy((long) project.size() * resources.size());
        Map<Integer, DemandRange> ranges = new HashMap<>();
        Rational above = Rational.ZERO;
        Rational room = Rational.ZERO;
        for (int resource : resources) {
            DemandRange range = rangeOf.apply(resource);
            ranges.put(resource, range);
            above = above.plus(Rational.of(supply.applyAsLong(resource) - range.least()));
            room = room.plus(Rational.of(range.most() - range.least()));
        }
        // Pooled, because a resource whose range is a unit or two says next to nothing on its own.
        Rational strength = room.signum() == 0 ? Rational.ONE : above.dividedBy(room);
        Rational design = roundest(
                strength,
                value -> resources.stream()
                        .allMatch(resource -> Objects.requireNonNull(ranges.get(resource))
                                .roundsTo(value, supply.applyAsLong(resource))));
        return Optional.of(new Resources(factor, designFactor(factor, cells), strength, design));
    }

    /** ProGen often makes one demand more than asked for. */
    private static Rational designFactor(Rational factor, long cells) {
        long demands = rounded(factor.times(cells));
        Rational quarter = Rational.of(rounded(factor.times(4)), 4);
        long extra = demands - rounded(quarter.times(cells));
        return extra == 0 || (extra == 1 && cells >= 100)
                ? quarter
                : roundest(factor, value -> rounded(value.times(cells)) == demands);
    }

    /** The decimal with the fewest places that explains the project, or else the measured value. */
    private static Rational roundest(Rational measured, Predicate<Rational> explains) {
        for (long parts : new long[] {10, 20, 100, 1000}) {
            Rational below = new Rational(measured.times(parts).floor(), BigInteger.valueOf(parts));
            Rational above = below.plus(Rational.of(1, parts));
            boolean belowIsNearer = measured.minus(below).compareTo(above.minus(measured)) <= 0;
            for (Rational value : belowIsNearer ? List.of(below, above) : List.of(above, below)) {
                if (explains.test(value)) {
                    return value;
                }
            }
        }
        return measured;
    }
}

package org.psplib.energy.method.special;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.SimpleBounds;
import org.psplib.energy.method.cpsat.ModeRelaxation;
import org.psplib.energy.method.special.branch.BranchAndBound;
import org.psplib.energy.method.special.metered.MeteredAnnealing;
import org.psplib.energy.method.special.relax.SlotRelaxation;
import org.psplib.energy.method.special.tabu.ShopSearch;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;

/**
 * A project with the rules left out that keep a specialist from taking it.
 *
 * @param omitted how many kinds of rule that are
 * @param isRelaxation true where every schedule of the whole project is one of this, with a value that is no worse. A bound
 *     for this one then holds for the whole.
 */
public record Simplified(Project project, int omitted, boolean isRelaxation) {
    /** With more kinds of rule left out, a specialist's schedule says little about the whole project. */
    private static final int MOST_OMITTED = 3;

    /** Links are changed or left out only where there is at most one for this many activities. */
    private static final int ACTIVITIES_PER_LINK = 10;

    private static final int ACTIVITIES_PER_TOUCHED = 20;

    /** What a specialist handles, what else must go for it, and whether it then takes the project. */
    private record Shape(Support support, UnaryOperator<Project> narrowing, Predicate<Project> takes) {}

    /** The most special first. */
    private static final List<Shape> SHAPES = List.of(
            new Shape(
                    SlotRelaxation.SUPPORT,
                    project -> project.toBuilder().links(List.of()).build(),
                    SlotRelaxation::suits),
            new Shape(MeteredAnnealing.SUPPORT, Simplified::withoutPools, MeteredAnnealing::suits),
            new Shape(ShopSearch.SUPPORT, project -> withoutLateBreaks(withoutPools(project)), ShopSearch::suits),
            new Shape(BranchAndBound.SUPPORT, UnaryOperator.identity(), BranchAndBound::suits),
            new Shape(
                    ModeRelaxation.SUPPORT.except(Feature.CALENDARS, Feature.LAGS, Feature.RELEASES, Feature.DEADLINES),
                    UnaryOperator.identity(),
                    project -> true),
            new Shape(
                    Instance.PLAIN.except(Feature.PEAK_OBJECTIVE, Feature.COST_OBJECTIVE, Feature.ALLOWED_MIN),
                    UnaryOperator.identity(),
                    project -> true));

    /** Empty where the first specialist that comes near takes the project as it is, or none comes near. */
    public static Optional<Simplified> of(Project whole) {
        for (Shape shape : SHAPES) {
            Optional<Simplified> nearest = Omissions.beyond(shape.support, whole, MOST_OMITTED)
                    .map(found -> found.narrowed(shape.narrowing.apply(found.project)))
                    .filter(found -> found.omitted <= MOST_OMITTED
                            && found.linksChangedFrom(whole) * ACTIVITIES_PER_LINK <= whole.size()
                            && found.hasObjective()
                            && shape.takes.test(found.project));
            if (nearest.isPresent()) {
                return nearest.filter(found -> !found.project.equals(whole));
            }
        }
        return Optional.empty();
    }

    /** True where few activities and links are affected, and no resource before any schedule could end. */
    public boolean touchesLittleOf(Project whole) {
        Set<Integer> changed = IntStream.range(0, whole.resources().size())
                .filter(index -> !whole.resources()
                                .get(index)
                                .downtime()
                                .equals(project.resources().get(index).downtime())
                        || whole.resources().get(index).budget().isPresent()
                                != project.resources().get(index).budget().isPresent())
                .boxed()
                .collect(Collectors.toSet());
        long activities = IntStream.range(0, whole.size())
                .filter(index -> !whole.activity(index)
                                .withFamily(Optional.empty())
                                .equals(project.activity(index).withFamily(Optional.empty()))
                        || whole.activity(index).modes().stream()
                                .flatMap(mode -> mode.demands().stream())
                                .anyMatch(demand -> changed.contains(demand.resource())))
                .count();

        long orders =
                whole.orders().stream().filter(order -> order.due().isPresent()).count();
        return (activities + linksChangedFrom(whole) + orders) * ACTIVITIES_PER_TOUCHED <= whole.size()
                && (Feature.CALENDARS.isUsedBy(project) || breaksComeLate(whole))
                && whole.tariff().equals(project.tariff())
                && whole.loadShape().equals(project.loadShape())
                && whole.costCap().isEmpty()
                && whole.energyBudget().equals(project.energyBudget())
                && Stream.of(Measure.SPAN, Measure.ENERGY, Measure.PEAK)
                        .allMatch(measure -> whole.objective().weighs(measure)
                                == project.objective().weighs(measure));
    }

    private long linksChangedFrom(Project whole) {
        Set<Link> kept = new HashSet<>(project.links());
        return whole.links().stream().filter(link -> !kept.contains(link)).count();
    }

    private Simplified narrowed(Project narrower) {
        return narrower.equals(project) ? this : new Simplified(narrower, omitted + 1, isRelaxation);
    }

    private boolean hasObjective() {
        return project.objective().isMaximized()
                || !project.objective().weights().isEmpty();
    }

    /** Only a mode that holds a machine loses its other resources, such as a crew. */
    private static Project withoutPools(Project project) {
        Predicate<Demand> isSingle =
                demand -> project.resources().get(demand.resource()).isSingle();
        return Omissions.modes(mode -> mode.demands().stream().anyMatch(isSingle)
                        ? mode.withDemands(
                                mode.demands().stream().filter(isSingle).toList(), OptionalInt.empty())
                        : mode)
                .apply(project);
    }

    private static Project withoutLateBreaks(Project project) {
        return Feature.CALENDARS.isUsedBy(project) && breaksComeLate(project)
                ? Omissions.atFullCapacity(project)
                : project;
    }

    /** True where no capacity changes before the simple bound on the makespan. */
    private static boolean breaksComeLate(Project project) {
        long first = project.resources().stream()
                .flatMap(resource -> resource.capacity().stream())
                .mapToLong(capacity -> capacity.at(0).equals(capacity.max())
                        ? capacity.changeAfter(0).orElse(Long.MAX_VALUE)
                        : 0)
                .min()
                .orElse(Long.MAX_VALUE);
        return first == Long.MAX_VALUE
                || first
                        >= new SimpleBounds(new Instance(project), TemporalNetwork.of(project), BillTable.of(project))
                                .makespan;
    }
}

package org.psplib.energy.dsl.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Links;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.Predecessor;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.ActivitySource;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;

/** Makes the links of a project. A link with an order at one end holds for each of its first or last activities. */
final class LinkLowering {
    private record Made(Link link, Predecessor source) {}

    /** The activities of an order: all, those that may start first, and those that may finish last. */
    record OrderActivities(List<Integer> all, List<Integer> first, List<Integer> last) {}

    private final TimeBase time;
    private final LoweringProblems report;
    private final List<ActivitySource> activities;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, OrderActivities> orders = new LinkedHashMap<>();
    private final List<Made> links = new ArrayList<>();

    LinkLowering(Scenario scenario, TimeBase time, LoweringProblems report) {
        this.time = time;
        this.report = report;
        activities = List.copyOf(scenario.activitySources().values());
        Map<OrderDecl, List<Integer>> members = new LinkedHashMap<>();
        for (ActivitySource activity : activities) {
            activity.order()
                    .ifPresent(order -> members.computeIfAbsent(order, key -> new ArrayList<>())
                            .add(indices.size()));
            indices.put(activity.name(), indices.size());
        }
        members.forEach(this::linkWithin);
        for (int index = 0; index < activities.size(); index++) {
            ActivitySource activity = activities.get(index);
            List<Integer> to = List.of(index);
            Optional<ActivityDecl> own =
                    activity.order().isEmpty() ? Optional.of(activity.declared()) : activity.amendment();
            own.ifPresent(declared -> linkTo(declared, new OrderActivities(to, to, to)));
        }
        members.keySet().forEach(order -> linkTo(order, activitiesOf(order).orElseThrow()));
        // The order of benchmark files, so that a converted project is the same project.
        links.sort(Comparator.comparingInt(made -> made.link().from()));
    }

    List<Link> links() {
        return links.stream().map(Made::link).toList();
    }

    List<Predecessor> sources() {
        return links.stream().map(Made::source).toList();
    }

    /** Empty for an order whose routing is unknown or empty. */
    Optional<OrderActivities> activitiesOf(OrderDecl order) {
        return Optional.ofNullable(orders.get(order.getName()));
    }

    /** The activity that a statement of another one names. In a routing, a name means the same order's copy. */
    int indexNamedBy(EObject statement, ActivitySource within) {
        Optional<OrderDecl> order = within.order().filter(own -> EcoreUtil.isAncestor(within.declared(), statement));
        return References.nameIn(statement)
                .map(name -> order.map(own -> ActivitySource.nameIn(own, name)).orElse(name))
                .map(indices::get)
                .orElseThrow(Rejection::silent);
    }

    private void linkWithin(OrderDecl order, List<Integer> members) {
        int before = links.size();
        for (int member : members) {
            ActivitySource activity = activities.get(member);
            for (Predecessor predecessor : Lowering.predecessorsOf(activity.declared())) {
                report.attempt(() -> add(predecessor, List.of(indexNamedBy(predecessor, activity)), List.of(member)));
            }
        }
        Set<Integer> first = new LinkedHashSet<>(members);
        Set<Integer> last = new LinkedHashSet<>(members);
        for (Made made : links.subList(before, links.size())) {
            if (made.link().minLag() >= 0 && made.link().toAnchor() == Anchor.START) {
                first.remove(made.link().to());
            }
            if (made.link().minLag() >= 0 && made.link().fromAnchor() == Anchor.FINISH) {
                last.remove(made.link().from());
            }
        }
        // Activities that are tied to start or finish together each wait for another.
        orders.put(
                order.getName(),
                new OrderActivities(
                        members,
                        first.isEmpty() ? members : List.copyOf(first),
                        last.isEmpty() ? members : List.copyOf(last)));
    }

    private void linkTo(Named declared, OrderActivities to) {
        for (Predecessor predecessor : Lowering.predecessorsOf(declared)) {
            report.attempt(
                    () -> add(predecessor, earlier(predecessor), finishes(predecessor) ? to.last() : to.first()));
        }
    }

    private List<Integer> earlier(Predecessor predecessor) {
        String name = References.nameIn(predecessor).orElseThrow(Rejection::silent);
        Integer activity = indices.get(name);
        if (activity != null) {
            return List.of(activity);
        }
        OrderActivities order = Rejection.unlessMissing(orders.get(name));
        return predecessor.isFromStart() ? order.first() : order.last();
    }

    private List<Made> add(Predecessor predecessor, List<Integer> earlier, List<Integer> later) {
        if (links.size() + (long) earlier.size() * later.size() > Limits.LINKS) {
            throw Rejection.at(
                    predecessor,
                    IssueCodes.TOO_LARGE,
                    "This goes past the limit of " + Limits.LINKS + " links. Split the project.");
        }
        Anchor fromAnchor = predecessor.isFromStart() ? Anchor.START : Anchor.FINISH;
        Anchor toAnchor = finishes(predecessor) ? Anchor.FINISH : Anchor.START;
        long minLag = predecessor.getMinLag() == null ? 0 : lag(predecessor.getMinLag());
        OptionalLong maxLag =
                predecessor.getMaxLag() == null ? OptionalLong.empty() : OptionalLong.of(maxLag(predecessor));
        for (int from : earlier) {
            for (int to : later) {
                links.add(new Made(new Link(from, fromAnchor, to, toAnchor, minLag, maxLag), predecessor));
            }
        }
        return links;
    }

    private static boolean finishes(Predecessor predecessor) {
        return ((Links) predecessor.eContainer()).isFinishes();
    }

    /** In "lag 1 to 2 h" the 1 would count slots, which its author hardly means unless a slot is an hour. */
    private long maxLag(Predecessor predecessor) {
        long max = lag(predecessor.getMaxLag());
        Amount min = Amount.of(predecessor.getMinLag(), Unit.Dimension.TIME);
        Optional<Unit> unit =
                Optional.ofNullable(predecessor.getMaxLag().getUnit()).flatMap(Unit::of);
        if (unit.isPresent()
                && !min.hasUnit()
                && min.value().signum() != 0
                && !unit.get().size().equals(time.hoursPerSlot())) {
            String withUnit = min.value() + " " + unit.get().symbol();
            report.add(Problem.warning(
                            Place.of(min.source()),
                            IssueCodes.MISSING_UNIT,
                            "This minimum lag has no unit and so counts slots, unlike the maximum. Give it one, as in: "
                                    + withUnit + ".")
                    .withData(List.of(withUnit)));
        }
        return max;
    }

    private long lag(Quantity lag) {
        return time.slots(Amount.of(lag, Unit.Dimension.TIME));
    }
}

package org.psplib.energy.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Deadline;
import org.psplib.energy.dsl.energy.Due;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Family;
import org.psplib.energy.dsl.energy.Fixed;
import org.psplib.energy.dsl.energy.Moment;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.OrderQuantity;
import org.psplib.energy.dsl.energy.Pauses;
import org.psplib.energy.dsl.energy.Release;
import org.psplib.energy.dsl.energy.SameMachine;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.problems.Suggestions;
import org.psplib.energy.dsl.scoping.ActivitySource;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Rational;

/** Makes the activities and the orders of a project. */
final class ActivityLowering {
    private final LinkLowering links;
    private final TimeBase time;
    private final OrderTimeLowering orderTimes;
    private final LoweringProblems report;
    private final List<Activity> activities = new ArrayList<>();
    private final List<List<ModeSource>> modeSources = new ArrayList<>();
    private final List<Order> orders = new ArrayList<>();
    private final Set<Integer> unreadable = new HashSet<>();

    ActivityLowering(
            Scenario scenario, LinkLowering links, TimeBase time, UnitConversion units, LoweringProblems report) {
        this.links = links;
        this.time = time;
        this.report = report;
        orderTimes = new OrderTimeLowering(time);
        List<ActivitySource> sources = List.copyOf(scenario.activitySources().values());
        Map<Integer, Integer> sharing = sharedMachines(sources);
        Set<Integer> shared = new HashSet<>(sharing.values());
        ModeLowering modes = new ModeLowering(new FigureLowering(time, units), new Machines(scenario), report);
        for (ActivitySource source : sources) {
            int failures = report.failures();
            Integer other = sharing.get(activities.size());
            List<ModeLowering.Made> made = modes.of(
                    source, source.order().map(this::quantityOf), other != null || shared.contains(activities.size()));
            if (report.failures() > failures) {
                unreadable.add(activities.size());
            }
            modeSources.add(made.stream().map(ModeLowering.Made::source).toList());
            activities.add(
                    activity(source, made.stream().map(ModeLowering.Made::mode).toList())
                            .withSameMachineAs(other == null ? OptionalInt.empty() : OptionalInt.of(other)));
        }
        scenario.orders()
                .values()
                .forEach(order -> report.attempt(() -> order(order)).ifPresent(orders::add));
        orderTimes.report(report);
        MissingQuantities.report(scenario, report);
    }

    List<Activity> activities() {
        return activities;
    }

    List<List<ModeSource>> modeSources() {
        return modeSources;
    }

    /** The activities whose modes could not all be made. */
    Set<Integer> unreadable() {
        return unreadable;
    }

    List<Order> orders() {
        return orders;
    }

    private Map<Integer, Integer> sharedMachines(List<ActivitySource> sources) {
        Map<Integer, Integer> sharing = new HashMap<>();
        for (int index = 0; index < sources.size(); index++) {
            ActivitySource source = sources.get(index);
            int own = index;
            source.stated(SameMachine.class)
                    .flatMap(stated -> report.attempt(() -> links.indexNamedBy(stated, source)))
                    .ifPresent(other -> sharing.put(own, other));
        }
        return sharing;
    }

    private Activity activity(ActivitySource source, List<Mode> modes) {
        Optional<Fixed> fixed = source.stated(Fixed.class);
        return new Activity(
                source.name(),
                source.amendment()
                        .map(ActivityDecl::getTitle)
                        .or(() -> Optional.ofNullable(source.declared().getTitle())),
                modes,
                release(source.stated(Release.class)),
                deadline(source.stated(Deadline.class)),
                slot(fixed.map(Fixed::getTime), time::beginning),
                fixed.filter(stated -> stated.getMode() != null)
                        .flatMap(stated -> report.attempt(() -> OptionalInt.of(modeOf(stated, modes))))
                        .orElse(OptionalInt.empty()),
                source.stated(Family.class)
                        .or(() -> source.ordered(Family.class))
                        .map(Family::getFamily),
                source.stated(Pauses.class).isPresent(),
                due(source.stated(Due.class)),
                OptionalInt.empty());
    }

    /** Also puts the order's release on its first activities, and its deadline on its last. */
    private Order order(OrderDecl order) {
        LinkLowering.OrderActivities own = links.activitiesOf(order).orElseThrow(Rejection::silent);
        long release = release(Sources.first(order.getStatements(), Release.class));
        for (int index : own.first()) {
            Activity first = activities.get(index);
            activities.set(index, first.withWindow(Math.max(release, first.release()), first.deadline()));
        }
        deadline(Sources.first(order.getStatements(), Deadline.class)).ifPresent(deadline -> {
            for (int index : own.last()) {
                Activity last = activities.get(index);
                activities.set(
                        index,
                        last.withWindow(
                                last.release(),
                                OptionalLong.of(
                                        Math.min(deadline, last.deadline().orElse(deadline)))));
            }
        });
        return new Order(
                order.getName(),
                References.nameIn(order).orElseThrow(),
                quantityOf(order),
                own.all(),
                due(Sources.first(order.getStatements(), Due.class)));
    }

    private Rational quantityOf(OrderDecl order) {
        return Sources.first(order.getStatements(), OrderQuantity.class)
                .flatMap(stated ->
                        report.attempt(() -> Numbers.notNegative(Numbers.read(stated.getValue(), stated), stated)))
                .orElse(Rational.ONE);
    }

    private long release(Optional<Release> stated) {
        return slot(stated.map(Release::getTime), orderTimes::release).orElse(0);
    }

    private OptionalLong deadline(Optional<Deadline> stated) {
        return slot(stated.map(Deadline::getTime), orderTimes::deadline);
    }

    private Optional<DueDate> due(Optional<Due> stated) {
        return stated.flatMap(due -> report.attempt(() -> new DueDate(
                orderTimes.due(due.getTime()),
                due.getWeight() == null
                        ? Rational.ONE
                        : Numbers.notNegative(Numbers.read(due.getWeight(), due), due))));
    }

    private OptionalLong slot(Optional<Moment> moment, ToLongFunction<Moment> reading) {
        return moment.flatMap(stated -> report.attempt(() -> OptionalLong.of(reading.applyAsLong(stated))))
                .orElse(OptionalLong.empty());
    }

    private static int modeOf(Fixed fixed, List<Mode> modes) {
        String written = fixed.getMode().replace(" %", "%");
        int end = written.startsWith("`") ? written.lastIndexOf('`') + 1 : written.length();
        String name = Spelling.nameOf(written.substring(0, end)) + written.substring(end);
        List<String> names = modes.stream().map(Mode::name).toList();
        if (names.contains(name)) {
            return names.indexOf(name);
        }
        List<String> spelt = Stream.concat(Suggestions.near(name, names).stream(), names.stream())
                .distinct()
                .limit(10)
                .map(Spelling::modeName)
                .toList();
        throw Rejection.of(Problem.error(
                        Place.of(fixed, EnergyPackage.Literals.FIXED__MODE),
                        IssueCodes.UNKNOWN_NAME,
                        "The activity has no mode '" + name + "'. Name one of: " + String.join(", ", spelt) + ".")
                .withData(spelt));
    }
}

package org.psplib.energy.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;

/** Checks how much is used: capacities, budgets, the cost and the load. A limit over time reports its first breach. */
final class UseRules {
    private static final int MOST_NAMES = 10;

    private final Project project;
    private final Schedule schedule;
    private final TimeWords words;
    private final List<Violation> found = new ArrayList<>();

    UseRules(Project project, Schedule schedule, TimeWords words) {
        this.words = words;
        this.project = project;
        this.schedule = schedule;
    }

    List<Violation> violations(SiteLoad site, Measures measures) {
        List<Steps> use = Profiles.use(project, schedule);
        long[] total = new long[use.size()];
        for (int activity = 0; activity < project.size(); activity++) {
            schedule.modeIn(project, activity).demands().forEach(demand -> total[demand.resource()] += demand.amount());
        }
        for (int index = 0; index < use.size(); index++) {
            Resource resource = project.resources().get(index);
            if (resource.capacity().isPresent()) {
                checkCapacity(index, use.get(index), resource.capacity().get(), measures.makespan());
            }
            if (total[index] > resource.budget().orElse(Long.MAX_VALUE)) {
                report(
                        Part.of(Part.Kind.BUDGET, index),
                        "The chosen modes use " + total[index] + " of " + resource.name() + ", above its budget of "
                                + resource.budget().orElseThrow());
            }
        }
        project.energyBudget()
                .filter(budget -> measures.energy().compareTo(budget) > 0)
                .ifPresent(budget -> report(
                        Part.of(Part.Kind.ENERGY_BUDGET),
                        "The schedule uses " + measures.energy() + " of energy, above the budget of " + budget));
        project.costCap()
                .filter(cap -> measures.cost().compareTo(cap) > 0)
                .ifPresent(cap -> report(
                        Part.of(Part.Kind.COST_CAP),
                        "The schedule costs " + measures.cost() + ", above the cap of " + cap));
        project.loadShape().flatMap(LoadShape::meteredMax).ifPresent(max -> checkMetered(site.metered(), max));
        Steps load = site.net();
        LoadShape.Band allowed = project.loadShape().map(LoadShape::allowed).orElse(LoadShape.Band.OPEN);
        allowed.min().ifPresent(min -> checkLoad(load, min, -1, Part.Kind.ALLOWED_MIN, "below the allowed minimum"));
        allowed.max().ifPresent(max -> checkLoad(load, max, 1, Part.Kind.ALLOWED_MAX, "above the allowed maximum"));
        return found;
    }

    private void checkCapacity(int resource, Steps use, Series capacity, long end) {
        firstBreach(use, capacity, 1, end)
                .ifPresent(slot -> report(
                        Part.of(Part.Kind.CAPACITY, resource),
                        words.opening().apply(slot) + ", "
                                + project.resources().get(resource).name() + " is needed " + use.at(slot) + " times ("
                                + users(resource, slot) + "), above its capacity of " + capacity.at(slot)));
    }

    private void checkLoad(Steps load, Series limit, int side, Part.Kind kind, String phrase) {
        firstBreach(load, limit, side, project.horizon().orElseThrow())
                .ifPresent(slot -> report(
                        Part.of(kind),
                        words.opening().apply(slot) + ", the load is " + power(load.at(slot)) + ", " + phrase + " of "
                                + power(limit.at(slot))));
    }

    private void checkMetered(Steps metered, Series max) {
        long horizon = project.horizon().orElseThrow();
        Steps bySlot = new Steps();
        bySlot.add(0, max, new Period(0, horizon));
        Steps limit = bySlot.accumulate().means(project.site().meteringSlots());
        Stream.of(List.of(0L), metered.changes(), limit.changes())
                .flatMap(List::stream)
                .filter(slot -> slot >= 0 && slot < horizon && metered.at(slot).compareTo(limit.at(slot)) > 0)
                .min(Long::compare)
                .ifPresent(slot -> report(
                        Part.of(Part.Kind.METERED_MAX),
                        words.opening().apply(slot) + ", a metering interval begins whose mean load is "
                                + power(metered.at(slot)) + ", above the metered maximum of " + power(limit.at(slot))));
    }

    private static OptionalLong firstBreach(Steps profile, Series limit, int side, long end) {
        return profile.stretches(List.of(limit), end).stream()
                .mapToLong(Period::from)
                .filter(slot -> Integer.signum(profile.at(slot).compareTo(limit.at(slot))) == side)
                .findFirst();
    }

    private String power(Rational load) {
        return load.dividedBy(project.hoursPerSlot()) + (project.clock().isPresent() ? " kW" : "");
    }

    private String users(int resource, long slot) {
        List<String> names = IntStream.range(0, project.size())
                .filter(activity -> schedule.workIn(project, activity).stream().anyMatch(work -> work.contains(slot))
                        && schedule.modeIn(project, activity).demandOn(resource) > 0)
                .mapToObj(activity -> project.activity(activity).name())
                .toList();
        return names.size() > MOST_NAMES
                ? String.join(", ", names.subList(0, MOST_NAMES)) + ", …"
                : String.join(", ", names);
    }

    private void report(Part part, String message) {
        found.add(new Violation(part, message + "."));
    }
}

package org.psplib.energy.method.cpsat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;

/**
 * Narrows a project to the schedules near one. The activities that are not freed keep their modes and their order on
 * each resource, and move little. It only adds rules, so its schedules are the project's.
 */
final class NarrowedProject {
    static final Support SUPPORT = Support.PLANTS;

    /** Units of a resource that an activity has used, and that no later one has taken over yet. */
    private record Handover(int activity, long finish, long units) {}

    private final Project project;
    private final Schedule schedule;
    private final Set<Integer> freed;
    private final long[] finish;

    NarrowedProject(Project project, Schedule schedule, Set<Integer> freed) {
        this.project = project;
        this.schedule = schedule;
        this.freed = freed;
        finish = IntStream.range(0, project.size())
                .mapToLong(activity -> schedule.finishIn(project, activity))
                .toArray();
    }

    /** From the first start to the last finish of the freed activities. */
    Period stretch() {
        return new Period(
                freed.stream().mapToLong(schedule::start).min().orElseThrow(),
                freed.stream().mapToLong(activity -> finish[activity]).max().orElseThrow());
    }

    /**
     * Builds the project.
     *
     * @param open where the freed activities may run
     * @param slackInside how far another activity that touches the {@link #stretch} may move
     * @param slackOutside how far the rest may move
     */
    Project build(Period open, long slackInside, long slackOutside) {
        Period stretch = stretch();
        List<Activity> activities = new ArrayList<>();
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            long start = schedule.start(index);
            long slack = start < stretch.to() && finish[index] > stretch.from() ? slackInside : slackOutside;
            activities.add(
                    freed.contains(index)
                            ? within(activity, open.from(), open.to())
                            : within(activity, start - slack, finish[index] + slack)
                                    .withFixed(activity.fixedStart(), OptionalInt.of(schedule.mode(index))));
        }
        Set<Link> links = new LinkedHashSet<>(project.links());
        keepOrder(links);
        return project.toBuilder()
                .activities(activities)
                .links(List.copyOf(links))
                .build();
    }

    /** Links each activity to those whose units of a resource it takes over: a partial-order schedule. */
    private void keepOrder(Set<Link> links) {
        Map<Integer, List<Handover>> byResource = new HashMap<>();
        List<Integer> byStart = IntStream.range(0, project.size())
                .filter(activity -> !freed.contains(activity) && finish[activity] > schedule.start(activity))
                .boxed()
                .sorted(Comparator.comparingLong(schedule::start))
                .toList();
        for (int activity : byStart) {
            for (Demand demand : schedule.modeIn(project, activity).demands()) {
                project.resources().get(demand.resource()).capacity().ifPresent(capacity -> {
                    List<Handover> units = byResource.computeIfAbsent(demand.resource(), key -> new ArrayList<>());
                    takeOver(activity, demand.amount(), capacity.max().longValueExact(), units, links);
                });
            }
        }
    }

    /** Unused units go first, and then those that have been free for longest, which leaves the most room to move. */
    private void takeOver(int activity, long amount, long capacity, List<Handover> units, Set<Link> links) {
        long missing =
                amount - capacity + units.stream().mapToLong(Handover::units).sum();
        units.sort(Comparator.comparingLong(Handover::finish));
        while (missing > 0 && !units.isEmpty() && units.get(0).finish() <= schedule.start(activity)) {
            Handover earlier = units.remove(0);
            links.add(Link.finishToStart(earlier.activity(), activity));
            if (earlier.units() > missing) {
                units.add(new Handover(earlier.activity(), earlier.finish(), earlier.units() - missing));
            }
            missing -= earlier.units();
        }
        units.add(new Handover(activity, finish[activity], amount));
    }

    private static Activity within(Activity activity, long from, long to) {
        long deadline = Math.max(0, Math.min(to, activity.deadline().orElse(Limits.WHOLE_NUMBER)));
        return activity.withWindow(
                Math.min(Limits.WHOLE_NUMBER, Math.max(activity.release(), from)), OptionalLong.of(deadline));
    }
}

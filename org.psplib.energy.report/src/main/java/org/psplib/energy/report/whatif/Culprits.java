package org.psplib.energy.report.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.check.Profiles;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.check.Steps;
import org.psplib.energy.check.Violation;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;

/** Finds the activities to mark for each rule that a draft breaks. */
final class Culprits {
    private final DraftSchedule draft;
    private final Project project;
    private final Schedule schedule;

    private Culprits(DraftSchedule draft) {
        this.draft = draft;
        project = draft.project();
        schedule = draft.schedule();
    }

    /** For each such activity, the statements that it breaks, in words. */
    static Map<Integer, List<String>> of(DraftSchedule draft, List<Violation> violations) {
        Culprits culprits = new Culprits(draft);
        Map<Integer, List<String>> broken = new HashMap<>();
        violations.stream()
                .map(Violation::part)
                .distinct()
                .forEach(part -> culprits.of(part)
                        .distinct()
                        .forEach(activity -> broken.computeIfAbsent(activity, none -> new ArrayList<>())
                                .add(part.describeIn(draft.project()))));
        return broken;
    }

    private IntStream of(Part part) {
        int index = part.index();
        return switch (part.kind()) {
            case RELEASE, DEADLINE, FIXED, PAUSES -> IntStream.of(index);
            case SAME_MACHINE ->
                IntStream.concat(IntStream.of(index), project.activity(index).sameMachineAs().stream());
            case LINK, MAX_LAG ->
                IntStream.of(
                        project.links().get(index).from(),
                        project.links().get(index).to());
            case HORIZON ->
                all().filter(activity -> finish(activity) > project.horizon().orElseThrow());
            case CAPACITY -> IntStream.concat(aboveCapacity(index), overlapping(index));
            case WARMUP ->
                usersOf(index)
                        .filter(activity -> schedule.start(activity)
                                < project.resources()
                                        .get(index)
                                        .downtime()
                                        .warmup()
                                        .orElseThrow()
                                        .duration());
            case CHANGEOVER ->
                new SiteLoad(project, schedule)
                        .machines().stream()
                                .filter(machine -> machine.resource() == index)
                                .flatMap(machine -> machine.changeovers().stream())
                                .filter(change -> schedule.start(change.to())
                                        < change.period().to())
                                .flatMapToInt(change -> IntStream.of(change.from(), change.to()));
            // A limit on a sum has no culprit but the edit itself.
            default -> draft.edited().stream().mapToInt(Integer::intValue);
        };
    }

    private IntStream aboveCapacity(int resource) {
        Series capacity = project.resources().get(resource).capacity().orElseThrow();
        Steps use = Profiles.use(project, schedule).get(resource);
        NavigableSet<Long> breaches = Stream.concat(
                        use.changes().stream(), capacity.steps().stream().map(Series.Step::from))
                .filter(slot -> use.at(slot).compareTo(capacity.at(slot)) > 0)
                .collect(Collectors.toCollection(TreeSet::new));
        return usersOf(resource)
                .filter(activity -> schedule.workIn(project, activity).stream()
                        .anyMatch(work -> use.at(work.from()).compareTo(capacity.at(work.from())) > 0
                                || !breaches.subSet(work.from(), work.to()).isEmpty()));
    }

    /** A single resource is held from start to finish, over pauses too. */
    private IntStream overlapping(int resource) {
        if (!project.resources().get(resource).isSingle()) {
            return IntStream.empty();
        }
        IntStream.Builder found = IntStream.builder();
        int holder = -1;
        for (int next : usersOf(resource)
                .boxed()
                .sorted(Comparator.comparingLong(schedule::start))
                .toList()) {
            if (holder >= 0 && schedule.start(next) < finish(holder)) {
                found.add(holder).add(next);
            }
            holder = holder >= 0 && finish(holder) > finish(next) ? holder : next;
        }
        return found.build();
    }

    private IntStream usersOf(int resource) {
        return all().filter(activity -> {
            Mode mode = schedule.modeIn(project, activity);
            return mode.duration() > 0 && mode.demandOn(resource) > 0;
        });
    }

    private IntStream all() {
        return IntStream.range(0, project.size());
    }

    private long finish(int activity) {
        return schedule.finishIn(project, activity);
    }
}

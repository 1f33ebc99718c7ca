package org.psplib.energy.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Warmup;

/**
 * What a single resource with {@link Downtime} does outside its work. All lists are in order of time.
 *
 * @param idle the gaps in which it stays on
 * @param warmups the first may begin before slot 0, which the checker rejects
 */
@Internal
public record MachineTimeline(int resource, List<Period> idle, List<Period> warmups, List<FamilyChange> changeovers) {
    /**
     * A changeover between two activities, by index.
     *
     * @param period begins at the finish of the earlier one
     */
    public record FamilyChange(int from, int to, Changeover rule, Period period) {}

    static List<MachineTimeline> all(Project project, Schedule schedule) {
        Map<Integer, List<Integer>> users = new TreeMap<>();
        for (int activity = 0; activity < project.size(); activity++) {
            Mode mode = schedule.modeIn(project, activity);
            for (Demand demand : mode.demands()) {
                if (mode.duration() > 0
                        && !project.resources()
                                .get(demand.resource())
                                .downtime()
                                .equals(Downtime.NONE)) {
                    users.computeIfAbsent(demand.resource(), resource -> new ArrayList<>())
                            .add(activity);
                }
            }
        }
        return users.entrySet().stream()
                .map(entry -> of(project, schedule, entry.getKey(), entry.getValue()))
                .toList();
    }

    private static MachineTimeline of(Project project, Schedule schedule, int resource, List<Integer> users) {
        Downtime downtime = project.resources().get(resource).downtime();
        List<Period> work = users.stream()
                .flatMap(activity -> schedule.workIn(project, activity).stream())
                .sorted(Comparator.comparingLong(Period::from))
                .toList();
        List<Period> idle = new ArrayList<>();
        List<Period> warmups = new ArrayList<>();
        long busyUntil = work.get(0).from();
        downtime.warmup().ifPresent(warmup -> warmups.add(before(work.get(0), warmup)));
        for (Period next : work) {
            Period gap = new Period(busyUntil, next.from());
            if (gap.length() > 0) {
                downtime.warmup()
                        .filter(warmup -> gap.length() >= warmup.duration()
                                && warmup.energy().compareTo(downtime.idleLoad().times(gap.length())) < 0)
                        .ifPresentOrElse(warmup -> warmups.add(before(next, warmup)), () -> idle.add(gap));
            }
            busyUntil = Math.max(busyUntil, next.to());
        }
        return new MachineTimeline(
                resource, List.copyOf(idle), List.copyOf(warmups), changeovers(project, schedule, downtime, users));
    }

    private static Period before(Period work, Warmup warmup) {
        return new Period(work.from() - warmup.duration(), work.from());
    }

    private static List<FamilyChange> changeovers(
            Project project, Schedule schedule, Downtime downtime, List<Integer> users) {
        List<Integer> sequence =
                users.stream().sorted(Comparator.comparingLong(schedule::start)).toList();
        List<FamilyChange> changes = new ArrayList<>();
        for (int position = 1; position < sequence.size(); position++) {
            int from = sequence.get(position - 1);
            int to = sequence.get(position);
            long finish = schedule.finishIn(project, from);
            downtime.changeover(
                            project.activity(from).familyName(),
                            project.activity(to).familyName())
                    .ifPresent(rule -> changes.add(
                            new FamilyChange(from, to, rule, new Period(finish, finish + rule.duration()))));
        }
        return List.copyOf(changes);
    }
}

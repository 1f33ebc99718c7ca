package org.psplib.energy.method.special.relax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** Turns counts of columns into a schedule with named activities and resources, and back. */
final class CountedSchedules {
    private final CountedModel model;
    private final Project project;
    /** By activity, its modes worth trying, under their pooled form. */
    private final List<Map<Mode, List<Integer>>> modes = new ArrayList<>();

    CountedSchedules(CountedModel model) {
        this.model = model;
        project = model.project;
        for (int activity = 0; activity < project.size(); activity++) {
            List<Mode> own = project.activity(activity).modes();
            modes.add(model.windows.modeIndices(activity).stream()
                    .collect(Collectors.groupingBy(index -> model.pools.pooled(own.get(index)))));
        }
    }

    /**
     * In order of start, each activity takes the first member of its pool that is free. For equal machines that always
     * succeeds. An activity that the counts leave out starts at 0. The checker has the last word.
     */
    Schedule schedule(Map<StartColumn, Integer> counts) {
        int[] chosen = new int[project.size()];
        long[] starts = new long[project.size()];
        int[] named = new int[model.groups.size()];
        Map<Integer, long[]> used = new HashMap<>();
        List<StartColumn> inOrder = counts.entrySet().stream()
                .flatMap(entry -> Collections.nCopies(entry.getValue(), entry.getKey()).stream())
                .sorted(Comparator.comparingInt(StartColumn::start))
                .toList();
        for (StartColumn column : inOrder) {
            model.footprint(column).mode().ifPresent(pooled -> {
                int activity = model.groups.get(column.group()).activities().get(named[column.group()]++);
                List<Mode> own = project.activity(activity).modes();
                List<Integer> equal = modes.get(activity).getOrDefault(pooled, List.of());
                chosen[activity] = equal.stream()
                        .filter(index -> isFree(own.get(index), column.start(), used))
                        .findFirst()
                        .orElse(equal.get(0));
                starts[activity] = column.start();
                for (Demand demand : own.get(chosen[activity]).demands()) {
                    long[] slots = used.computeIfAbsent(demand.resource(), key -> new long[model.horizon]);
                    IntStream.range(column.start(), model.finish(column))
                            .forEach(slot -> slots[slot] += demand.amount());
                }
            });
        }
        return Schedule.of(chosen, starts);
    }

    /** The columns of a schedule's activities. An activity in a mode that is not worth trying has none. */
    Map<StartColumn, Integer> counts(Schedule schedule) {
        Map<StartColumn, Integer> counts = new LinkedHashMap<>();
        for (int group = 0; group < model.groups.size(); group++) {
            List<Footprint> footprints = model.groups.get(group).footprints();
            for (int activity : model.groups.get(group).activities()) {
                Optional<Mode> pooled = Optional.of(model.pools.pooled(schedule.modeIn(project, activity)));
                int start = (int) schedule.start(activity);
                OptionalInt found = IntStream.range(0, footprints.size())
                        .filter(index -> footprints.get(index).allows(start)
                                && footprints.get(index).mode().equals(pooled))
                        .findFirst();
                if (found.isPresent()) {
                    counts.merge(new StartColumn(group, found.getAsInt(), start), 1, Integer::sum);
                }
            }
        }
        return counts;
    }

    /** Nothing placed starts later, so the first slot is the fullest. */
    private boolean isFree(Mode mode, int start, Map<Integer, long[]> used) {
        return mode.duration() == 0
                || mode.demands().stream().allMatch(demand -> {
                    long[] slots = used.get(demand.resource());
                    long total = demand.amount() + (slots == null ? 0 : slots[start]);
                    return project.resources()
                            .get(demand.resource())
                            .capacity()
                            .map(capacity -> total <= capacity.at(start).longValueExact())
                            .orElse(true);
                });
    }
}

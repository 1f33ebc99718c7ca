package org.psplib.energy.formats.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.psplib.energy.check.MachineTimeline;
import org.psplib.energy.formats.result.PlanFacts.ActivityFacts;
import org.psplib.energy.formats.result.PlanFacts.MachineFacts;
import org.psplib.energy.formats.result.ResultTable.Emphasis;
import org.psplib.energy.formats.result.ResultTable.Unit;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;

/** What each machine or other single resource does in turn, with a column to tick. */
final class WorkLists {
    /** A stretch of an activity's work, or without an activity a preparation for it. */
    private record Task(String machine, Period period, String name, Optional<ActivityFacts> work, String note) {}

    private final Project project;
    private final Map<Integer, List<Task>> tasks = new TreeMap<>();

    WorkLists(PlanFacts facts) {
        project = facts.project();
        for (ActivityFacts planned : facts.activities()) {
            PlanFacts.resourcesOf(planned.mode())
                    .filter(index ->
                            resource(index).isSingle() || resource(index).isMachine())
                    .forEach(index -> addWork(index, planned));
        }
        facts.machines().forEach(this::addPreparations);
        tasks.values()
                .forEach(own ->
                        own.sort(Comparator.comparingLong(task -> task.period().from())));
    }

    Map<String, ResultTable> byMachine() {
        Map<String, ResultTable> lists = new LinkedHashMap<>();
        tasks.forEach((index, own) -> {
            Resource machine = resource(index);
            String title = "Work list of " + machine.name()
                    + machine.title().map(text -> " (" + text + ")").orElse("");
            lists.put(machine.name(), withColumns(ResultTable.of(title, own)));
        });
        return lists;
    }

    ResultTable joined() {
        List<Task> all = tasks.values().stream().flatMap(List::stream).toList();
        return withColumns(ResultTable.of("Work lists", all).text("Machine", Task::machine));
    }

    private static ResultTable withColumns(ResultTable.Builder<Task> table) {
        return table.whole(ResultTables.START, Unit.TIME, task -> task.period().from())
                .whole(ResultTables.FINISH, Unit.TIME, task -> task.period().to())
                .text("Task", Task::name)
                .text(
                        "Title",
                        task -> task.work()
                                .flatMap(work -> work.activity().title())
                                .orElse(""))
                .optional(
                        "Quantity",
                        Unit.NUMBER,
                        task -> task.work().flatMap(ActivityFacts::order).map(Order::quantity))
                .text(
                        "Family",
                        task -> task.work()
                                .flatMap(work -> work.activity().family())
                                .orElse(""))
                .text(
                        "Mode",
                        task -> task.work()
                                .map(work -> work.modeNameOn(task.machine()))
                                .orElse(""))
                .text("Note", Task::note)
                .blank("Done")
                .build(task -> task.work().isPresent() ? Emphasis.NONE : Emphasis.FAINT);
    }

    private void addWork(int machine, ActivityFacts planned) {
        List<Period> parts = planned.work();
        for (int part = 0; part < parts.size(); part++) {
            String note = parts.size() == 1 ? "" : "part " + (part + 1) + " of " + parts.size();
            add(machine, parts.get(part), planned.activity().name(), Optional.of(planned), note);
        }
    }

    private void addPreparations(MachineFacts machine) {
        machine.warmups().forEach(warmup -> add(machine.index(), warmup.period(), "Warm up", Optional.empty(), ""));
        for (MachineTimeline.FamilyChange change : machine.changeovers()) {
            String families = project.activity(change.from()).familyName() + " to "
                    + project.activity(change.to()).familyName();
            add(machine.index(), change.period(), "Change over", Optional.empty(), families);
        }
    }

    private void add(int machine, Period period, String name, Optional<ActivityFacts> work, String note) {
        tasks.computeIfAbsent(machine, key -> new ArrayList<>())
                .add(new Task(resource(machine).name(), period, name, work, note));
    }

    private Resource resource(int index) {
        return project.resources().get(index);
    }
}

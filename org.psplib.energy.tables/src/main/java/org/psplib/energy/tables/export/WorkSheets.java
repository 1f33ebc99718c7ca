package org.psplib.energy.tables.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.check.MachineTimeline;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.tables.export.PrintedSheet.Emphasis;
import org.psplib.energy.tables.export.PrintedSheet.Figure;

/** The sheets that say who does what and when: the schedule, the machines' work lists and the orders. */
final class WorkSheets {
    /** Past this many machines, their work lists follow each other on one sheet. */
    private static final int MOST_MACHINE_SHEETS = 60;

    private static final String DONE = "Done";

    private record Task(Period period, Emphasis emphasis, List<?> cells) {}

    private final Project project;
    private final Schedule schedule;
    private final SheetUnits units;
    private final Map<Integer, Order> orderOf = new HashMap<>();

    WorkSheets(Project project, Schedule schedule) {
        this.project = project;
        this.schedule = schedule;
        units = new SheetUnits(project);
        project.orders().forEach(order -> order.activities().forEach(activity -> orderOf.put(activity, order)));
    }

    static PrintedSheet emptySchedule(SheetUnits units) {
        return new PrintedSheet(
                "Schedule",
                "Schedule",
                List.of(
                        units.timeHeader("Start"),
                        units.timeHeader("Finish"),
                        "Activity",
                        "Title",
                        "Order",
                        "Machine",
                        "Also uses",
                        "Mode",
                        units.durationHeader("Work"),
                        units.header("Energy", "kWh"),
                        units.timeHeader("Due")));
    }

    PrintedSheet schedule() {
        PrintedSheet sheet = emptySchedule(units);
        IntStream.range(0, project.size())
                .boxed()
                .sorted(Comparator.comparingLong(schedule::start))
                .forEach(index -> sheet.add(Emphasis.NONE, scheduleRow(index)));
        return sheet;
    }

    private List<?> scheduleRow(int index) {
        Activity activity = project.activity(index);
        Mode mode = schedule.modeIn(project, index);
        int machine = project.machineOf(mode)
                .orElseGet(() -> used(mode)
                        .filter(resource -> project.resources().get(resource).isSingle())
                        .findFirst()
                        .orElse(-1));
        String machineName = machine < 0 ? "" : project.resources().get(machine).name();
        String others = used(mode)
                .filter(resource -> resource != machine)
                .mapToObj(resource -> project.resources().get(resource).name()
                        + (mode.demandOn(resource) == 1 ? "" : " " + mode.demandOn(resource)))
                .collect(Collectors.joining(", "));
        return List.of(
                units.time(schedule.start(index)),
                units.time(schedule.finishIn(project, index)),
                activity.name(),
                activity.title().orElse(""),
                Optional.ofNullable(orderOf.get(index)).map(Order::name).orElse(""),
                machineName,
                others,
                modeName(index, machineName),
                units.duration(mode.duration()),
                project.hasEnergy() ? Figure.of(mode.energy()) : "",
                activity.due().map(due -> units.time(due.time())).orElse(""));
    }

    /** Empty where it would say nothing new. */
    private String modeName(int index, String machine) {
        String name = schedule.modeIn(project, index).name();
        return project.activity(index).modes().size() == 1 || name.equals(machine) ? "" : name;
    }

    private IntStream used(Mode mode) {
        return IntStream.range(0, project.resources().size()).filter(resource -> mode.demandOn(resource) > 0);
    }

    /** One for each machine or other single resource that has work. */
    List<PrintedSheet> workLists(List<MachineTimeline> timelines) {
        Map<Integer, List<Task>> tasks = new TreeMap<>();
        for (int index = 0; index < project.size(); index++) {
            int activity = index;
            used(schedule.modeIn(project, index))
                    .filter(resource -> project.resources().get(resource).isSingle()
                            || project.resources().get(resource).isMachine())
                    .forEach(resource -> work(activity, resource)
                            .forEach(task -> tasks.computeIfAbsent(resource, key -> new ArrayList<>())
                                    .add(task)));
        }
        timelines.forEach(timeline -> tasks.computeIfAbsent(timeline.resource(), key -> new ArrayList<>())
                .addAll(downtime(timeline)));
        List<String> headers = List.of(
                "Machine",
                units.timeHeader("Start"),
                units.timeHeader("Finish"),
                "Task",
                "Title",
                "Quantity",
                "Family",
                "Mode",
                "Note",
                DONE);
        boolean shared = tasks.size() > MOST_MACHINE_SHEETS;
        List<PrintedSheet> sheets =
                new ArrayList<>(shared ? List.of(new PrintedSheet("Work lists", "Work lists", headers)) : List.of());
        tasks.forEach((index, own) -> {
            Resource resource = project.resources().get(index);
            if (!shared) {
                String title = "Work list of " + resource.name()
                        + resource.title().map(text -> " (" + text + ")").orElse("");
                sheets.add(PrintedSheet.ofMachine(resource.name(), title, headers));
            }
            PrintedSheet sheet = sheets.get(sheets.size() - 1);
            sheet.keepEmpty(DONE);
            own.sort(Comparator.comparingLong(task -> task.period().from()));
            own.forEach(task -> sheet.add(
                    task.emphasis(),
                    Stream.of(
                                    List.of(
                                            shared ? resource.name() : "",
                                            units.time(task.period().from()),
                                            units.time(task.period().to())),
                                    task.cells(),
                                    List.of(""))
                            .<Object>flatMap(List::stream)
                            .toList()));
        });
        return sheets;
    }

    private List<Task> work(int index, int resource) {
        Activity activity = project.activity(index);
        List<Period> parts = schedule.workIn(project, index);
        return IntStream.range(0, parts.size())
                .mapToObj(part -> new Task(
                        parts.get(part),
                        Emphasis.NONE,
                        List.of(
                                activity.name(),
                                activity.title().orElse(""),
                                Optional.ofNullable(orderOf.get(index))
                                        .<Object>map(order -> Figure.of(order.quantity()))
                                        .orElse(""),
                                activity.family().orElse(""),
                                modeName(
                                        index, project.resources().get(resource).name()),
                                parts.size() == 1 ? "" : "part " + (part + 1) + " of " + parts.size())))
                .toList();
    }

    private List<Task> downtime(MachineTimeline timeline) {
        return Stream.concat(
                        timeline.warmups().stream().map(period -> preparation(period, "Warm up", "")),
                        timeline.changeovers().stream()
                                .map(change -> preparation(
                                        change.period(),
                                        "Change over",
                                        project.activity(change.from()).familyName() + " to "
                                                + project.activity(change.to()).familyName())))
                .toList();
    }

    private static Task preparation(Period period, String what, String note) {
        return new Task(period, Emphasis.FAINT, List.of(what, "", "", "", "", note));
    }

    /** A late order is in bold. */
    PrintedSheet orders() {
        PrintedSheet sheet = new PrintedSheet(
                "Orders",
                "Orders",
                List.of(
                        "Order",
                        "Routing",
                        "Quantity",
                        units.timeHeader("Start"),
                        units.timeHeader("Finish"),
                        units.timeHeader("Due"),
                        units.durationHeader("Late"),
                        units.header("Energy", "kWh")));
        for (OrderOutcome outcome : OrderOutcome.all(project, schedule)) {
            Order order = outcome.order();
            sheet.add(
                    outcome.lateness() > 0 ? Emphasis.STRONG : Emphasis.NONE,
                    List.of(
                            order.name(),
                            order.routing(),
                            Figure.of(order.quantity()),
                            units.time(outcome.start()),
                            units.time(outcome.finish()),
                            order.due().map(due -> units.time(due.time())).orElse(""),
                            order.due().isPresent() ? units.duration(outcome.lateness()) : "",
                            project.hasEnergy() ? Figure.of(outcome.energy()) : ""));
        }
        return sheet;
    }
}

package org.psplib.energy.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** Checks what machines need: warm-up, changeovers, a machine that two activities share, and one held over a pause. */
final class MachineRules {
    private final Project project;
    private final Schedule schedule;
    private final TimeWords words;
    private final List<Violation> found = new ArrayList<>();

    MachineRules(Project project, Schedule schedule, TimeWords words) {
        this.words = words;
        this.project = project;
        this.schedule = schedule;
    }

    List<Violation> violations(List<MachineTimeline> machines) {
        machines.forEach(this::checkDowntime);
        IntStream.range(0, project.size()).forEach(this::checkSameMachine);
        if (project.activities().stream().anyMatch(Activity::pauses)) {
            checkPauses();
        }
        return found;
    }

    private void checkDowntime(MachineTimeline machine) {
        String name = project.resources().get(machine.resource()).name();
        machine.warmups().stream()
                .filter(warmup -> warmup.from() < 0)
                .forEach(warmup -> report(
                        Part.Kind.WARMUP,
                        machine.resource(),
                        name + " works from " + words.at(warmup.to()) + ", but cannot be warm before "
                                + words.at(warmup.length())));
        for (MachineTimeline.FamilyChange change : machine.changeovers()) {
            if (change.rule().duration() > 0
                    && schedule.start(change.to()) < change.period().to()) {
                report(
                        Part.Kind.CHANGEOVER,
                        machine.resource(),
                        nameOf(change.to()) + " starts on " + name + " at " + words.at(schedule.start(change.to()))
                                + ", but the changeover after " + nameOf(change.from()) + " lasts until "
                                + words.at(change.period().to()));
            }
        }
    }

    /** A mode that takes no time does no work, so it needs no particular machine. */
    private void checkSameMachine(int activity) {
        project.activity(activity).sameMachineAs().ifPresent(other -> {
            Mode own = schedule.modeIn(project, activity);
            Mode theirs = schedule.modeIn(project, other);
            if (own.duration() > 0
                    && theirs.duration() > 0
                    && !project.machineOf(own).equals(project.machineOf(theirs))) {
                report(
                        Part.Kind.SAME_MACHINE,
                        activity,
                        nameOf(activity) + " runs on " + machineName(own) + ", but must share the machine of "
                                + nameOf(other) + ", which runs on " + machineName(theirs));
            }
        });
    }

    private void checkPauses() {
        Map<Integer, List<Integer>> users = new TreeMap<>();
        for (int activity = 0; activity < project.size(); activity++) {
            List<Period> work = schedule.workIn(project, activity);
            if (work.isEmpty()) {
                continue;
            }
            if (work.get(0).from() > schedule.start(activity)) {
                report(
                        Part.Kind.PAUSES,
                        activity,
                        nameOf(activity) + " starts at " + words.at(schedule.start(activity))
                                + ", in a break that lasts until "
                                + words.at(work.get(0).from()));
            }
            for (Demand demand : schedule.modeIn(project, activity).demands()) {
                users.computeIfAbsent(demand.resource(), resource -> new ArrayList<>())
                        .add(activity);
            }
        }
        users.forEach((resource, activities) -> {
            if (project.resources().get(resource).isSingle()) {
                checkHeld(resource, activities);
            }
        });
    }

    /** Reports the first start within another activity's pause. Work that overlaps work passes the capacity. */
    private void checkHeld(int resource, List<Integer> users) {
        users.sort(Comparator.comparingLong(schedule::start));
        for (int position = 1; position < users.size(); position++) {
            int holder = users.get(position - 1);
            long start = schedule.start(users.get(position));
            if (start < schedule.finishIn(project, holder)
                    && schedule.workIn(project, holder).stream().noneMatch(work -> work.contains(start))) {
                report(
                        Part.Kind.CAPACITY,
                        resource,
                        nameOf(users.get(position)) + " starts on "
                                + project.resources().get(resource).name() + " at " + words.at(start) + ", while "
                                + nameOf(holder) + " keeps it over a pause");
                return;
            }
        }
    }

    private String machineName(Mode mode) {
        OptionalInt machine = project.machineOf(mode);
        return machine.isPresent() ? project.resources().get(machine.getAsInt()).name() : "no machine";
    }

    private String nameOf(int activity) {
        return project.activity(activity).name();
    }

    private void report(Part.Kind kind, int index, String message) {
        found.add(new Violation(Part.of(kind, index), message + "."));
    }
}

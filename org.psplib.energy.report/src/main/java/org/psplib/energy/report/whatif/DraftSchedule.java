package org.psplib.energy.report.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psplib.energy.model.Breaks;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.report.chart.GanttRows;

/** A schedule that is being changed by hand, and may break rules. Each change gives a new draft. */
public record DraftSchedule(Project project, Schedule original, Schedule schedule) {
    public static DraftSchedule of(Project project, Schedule original) {
        return new DraftSchedule(project, original, original);
    }

    /** The activities whose start or mode differs from the original. */
    public List<Integer> edited() {
        return IntStream.range(0, project.size())
                .filter(activity -> !schedule.assignments()
                        .get(activity)
                        .equals(original.assignments().get(activity)))
                .boxed()
                .toList();
    }

    public boolean isEdited() {
        return !schedule.equals(original);
    }

    /** Stays between slot 0 and the horizon. An activity that pauses skips a break in the direction of the move. */
    public DraftSchedule movedBy(int activity, long slots) {
        long from = schedule.start(activity);
        long wanted = Math.max(0, Math.min(project.horizon().orElse(Limits.WHOLE_NUMBER), from + slots));
        Breaks breaks = project.activity(activity).pauses()
                ? Breaks.of(project, schedule.modeIn(project, activity))
                : Breaks.NONE;
        long start = slots < 0 ? workingSlotUpTo(breaks, wanted) : breaks.nextWorkingSlot(wanted);
        return with(activity, new Schedule.Assignment(schedule.mode(activity), start));
    }

    public DraftSchedule inMode(int activity, int mode) {
        return with(activity, new Schedule.Assignment(mode, schedule.start(activity)));
    }

    /** The mode some places further on in the order written, round and round. */
    public DraftSchedule inNextMode(int activity, int steps) {
        return inMode(
                activity,
                Math.floorMod(schedule.mode(activity) + steps, modesOf(activity).size()));
    }

    /** In the mode that uses this resource and is most like the present one. Unchanged where no mode uses it. */
    public DraftSchedule onResource(int activity, int resource) {
        List<Mode> modes = modesOf(activity);
        Mode present = schedule.modeIn(project, activity);
        if (present.demandOn(resource) > 0) {
            return this;
        }
        Comparator<Mode> unlike = Comparator.comparing(
                        (Mode mode) -> !bareName(mode).equals(bareName(present)))
                .thenComparingLong(mode -> mode.demands().stream()
                        .filter(demand -> !present.demands().contains(demand))
                        .count())
                .thenComparingLong(mode -> Math.abs(mode.duration() - present.duration()));
        return IntStream.range(0, modes.size())
                .filter(mode -> modes.get(mode).demandOn(resource) > 0)
                .boxed()
                .min(Comparator.comparing(modes::get, unlike))
                .map(mode -> inMode(activity, mode))
                .orElse(this);
    }

    /** On the machine before or after the present one, of those that can do the work. */
    public DraftSchedule onNextMachine(int activity, int steps) {
        List<Integer> machines = modesOf(activity).stream()
                .flatMap(mode -> GanttRows.machineOf(project, mode).stream().boxed())
                .distinct()
                .sorted()
                .toList();
        int present = machines.indexOf(
                GanttRows.machineOf(project, schedule.modeIn(project, activity)).orElse(-1));
        return machines.isEmpty()
                ? this
                : onResource(activity, machines.get(Math.max(0, Math.min(machines.size() - 1, present + steps))));
    }

    private List<Mode> modesOf(int activity) {
        return project.activity(activity).modes();
    }

    /** A mode's name without those of its resources, which leaves what else sets it apart, such as its level. */
    private String bareName(Mode mode) {
        String name = mode.name();
        for (Demand demand : mode.demands()) {
            name = name.replaceAll(
                    "\\b"
                            + Pattern.quote(
                                    project.resources().get(demand.resource()).name()) + "\\b",
                    "");
        }
        return name;
    }

    /** The last working slot that is not after this one, or else the very first. */
    private static long workingSlotUpTo(Breaks breaks, long slot) {
        long low = 0;
        long high = slot;
        while (low < high) {
            long middle = (low + high + 1) >>> 1;
            if (breaks.nextWorkingSlot(middle) <= slot) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return breaks.nextWorkingSlot(low);
    }

    private DraftSchedule with(int activity, Schedule.Assignment assignment) {
        List<Schedule.Assignment> assignments = new ArrayList<>(schedule.assignments());
        assignments.set(activity, assignment);
        return new DraftSchedule(project, original, new Schedule(assignments));
    }
}

package org.psplib.energy.report.chart;

import java.util.OptionalInt;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** Cells of an activity's row in a table. Each is empty where it has nothing to say. */
public record ActivityFigures(Project project, Schedule schedule, int activity) {
    /** Empty where there is no choice, or the machine is all that the mode's name says. */
    public String mode() {
        String name = schedule.modeIn(project, activity).name();
        return project.activity(activity).modes().size() == 1 || name.equals(machine()) ? "" : name;
    }

    /** Its machine, or else the first single resource that it uses. */
    public String machine() {
        OptionalInt machine = GanttRows.machineOf(project, schedule.modeIn(project, activity));
        return machine.isPresent() ? project.resources().get(machine.getAsInt()).name() : "";
    }

    public String paused() {
        long slots = schedule.finishIn(project, activity)
                - schedule.start(activity)
                - schedule.modeIn(project, activity).duration();
        return slots == 0 ? "" : QuantityText.of(project).duration(slots);
    }

    /** Against its own due date; that of an order counts for the order. */
    public String lateness() {
        return project.activity(activity)
                .due()
                .map(due ->
                        Tooltips.lateness(QuantityText.of(project), due.lateness(schedule.finishIn(project, activity))))
                .orElse("");
    }
}

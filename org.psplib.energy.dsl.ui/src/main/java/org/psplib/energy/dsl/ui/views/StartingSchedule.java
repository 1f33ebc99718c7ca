package org.psplib.energy.dsl.ui.views;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** The schedule in the Schedule view that the next solve of its project begins from. Safe for many threads. */
public record StartingSchedule(IFile file, Project project, Schedule schedule) {
    private static volatile Optional<StartingSchedule> offered = Optional.empty();

    static void offer(Optional<StartingSchedule> start) {
        offered = start;
    }

    public static Optional<StartingSchedule> offeredFor(IFile file, String projectName) {
        return offered.filter(
                start -> start.file().equals(file) && start.project().name().equals(projectName));
    }

    /** As much of a result as {@code solve --start} reads. It claims no status, since the schedule may break rules. */
    public String json() {
        JsonArray activities = new JsonArray();
        for (int index = 0; index < project.size(); index++) {
            JsonObject activity = new JsonObject();
            activity.addProperty("name", project.activity(index).name());
            activity.addProperty("mode", schedule.mode(index) + 1);
            activity.addProperty("modeName", schedule.modeIn(project, index).name());
            activity.addProperty("start", schedule.start(index));
            ResultJson.isoTime(project, schedule.start(index))
                    .ifPresent(time -> activity.addProperty("startTime", time));
            activities.add(activity);
        }
        JsonObject result = new JsonObject();
        result.add("activities", activities);
        return result.toString();
    }
}

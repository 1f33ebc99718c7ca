package org.psplib.energy.tables.export;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.formats.table.Csv;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Result;

/** A schedule with one row for each activity. The columns are the same for every project. */
public final class ScheduleCsv {
    public static final String HEADER =
            "name,number,mode,modeName,start,finish,duration,energy,cost,machine,startTime,finishTime,title\n";

    private ScheduleCsv() {}

    /** Only the header where the result has no schedule. */
    public static String of(Result result) {
        StringBuilder text = new StringBuilder(HEADER);
        result.solution()
                .ifPresent(found -> IntStream.range(0, result.project().size())
                        .forEach(index -> text.append(row(result.project(), found.schedule(), index))));
        return text.toString();
    }

    private static String row(Project project, Schedule schedule, int index) {
        Mode mode = schedule.modeIn(project, index);
        long finish = schedule.finishIn(project, index);
        OptionalInt machine = project.machineOf(mode);
        return Csv.row(
                project.activity(index).name(),
                project.numberOf(index),
                schedule.mode(index) + 1,
                mode.name(),
                schedule.start(index),
                finish,
                mode.duration(),
                mode.energy(),
                mode.cost(),
                machine.isPresent()
                        ? project.resources().get(machine.getAsInt()).name()
                        : "",
                ResultJson.isoTime(project, schedule.start(index)).orElse(""),
                ResultJson.isoTime(project, finish).orElse(""),
                project.activity(index).title().orElse(""));
    }
}

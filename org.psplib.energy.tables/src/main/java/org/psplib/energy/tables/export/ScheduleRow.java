package org.psplib.energy.tables.export;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.formats.table.Csv;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;

/** One row of the {@link ScheduleCsv}. Cells that are not set stay empty. */
final class ScheduleRow {
    /** In their order. Those from {@code KIND} on are only in the CSV of a plant. */
    enum Cell {
        NAME("name"),
        NUMBER("number"),
        MODE("mode"),
        MODE_NAME("modeName"),
        START("start"),
        FINISH("finish"),
        DURATION("duration"),
        ENERGY("energy"),
        COST("cost"),
        MACHINE("machine"),
        START_TIME("startTime"),
        FINISH_TIME("finishTime"),
        TITLE("title"),
        KIND("kind"),
        ORDER("order"),
        DUE("due"),
        DUE_TIME("dueTime"),
        LATENESS("lateness"),
        TARDINESS("tardiness"),
        POWER("power");

        private final String heading;

        Cell(String heading) {
            this.heading = heading;
        }

        static List<Cell> of(boolean plant) {
            return List.copyOf(EnumSet.range(NAME, plant ? POWER : TITLE));
        }

        static String headings(boolean plant) {
            return of(plant).stream().map(cell -> cell.heading).collect(Collectors.joining(","));
        }
    }

    private final Project project;
    private final Map<Cell, Object> cells = new EnumMap<>(Cell.class);

    ScheduleRow(Project project, String kind, String name) {
        this.project = project;
        cells.put(Cell.KIND, kind);
        cells.put(Cell.NAME, name);
    }

    ScheduleRow with(Cell cell, Object value) {
        cells.put(cell, value);
        return this;
    }

    ScheduleRow during(Period period) {
        return with(Cell.START, period.from())
                .with(Cell.FINISH, period.to())
                .with(Cell.DURATION, period.length())
                .with(Cell.START_TIME, timeOf(period.from()))
                .with(Cell.FINISH_TIME, timeOf(period.to()));
    }

    ScheduleRow due(Optional<DueDate> date, long finish) {
        return date.map(due -> with(Cell.DUE, due.time())
                        .with(Cell.DUE_TIME, timeOf(due.time()))
                        .with(Cell.LATENESS, due.lateness(finish))
                        .with(Cell.TARDINESS, due.tardiness(finish)))
                .orElse(this);
    }

    String text(List<Cell> columns) {
        return Csv.row(
                columns.stream().map(cell -> cells.getOrDefault(cell, "")).toList());
    }

    private String timeOf(long slot) {
        return ResultJson.isoTime(project, slot).orElse("");
    }
}

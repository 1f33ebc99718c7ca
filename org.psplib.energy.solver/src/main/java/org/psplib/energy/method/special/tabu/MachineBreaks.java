package org.psplib.energy.method.special.tabu;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.WorkCalendar;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;

/** The periods in which each machine cannot work. An activity does not span one. */
final class MachineBreaks {
    /** Where a break that never ends is taken to end: later than any schedule, and far from overflow. */
    static final long NEVER = 2 * Limits.WHOLE_NUMBER * Limits.ACTIVITIES;

    private final WorkCalendar[] calendars;
    private final boolean exist;

    MachineBreaks(Project project, int machines) {
        List<Optional<Series>> closing = project.resources().stream()
                .map(machine -> machine.capacity().filter(open -> open.min().signum() == 0))
                .toList();
        exist = closing.stream().anyMatch(Optional::isPresent);
        calendars = IntStream.range(0, exist ? machines : 0)
                .mapToObj(machine -> new WorkCalendar(
                        machine < closing.size() ? closing.get(machine).stream().toList() : List.of()))
                .toArray(WorkCalendar[]::new);
    }

    boolean exist() {
        return exist;
    }

    /** The first start from {@code ready} on. */
    long earliestStart(int machine, long ready, long duration) {
        long start = exist ? calendars[machine].firstUnbroken(ready, duration) : ready;
        return start == WorkMode.NONE ? Math.max(ready, NEVER) : start;
    }

    /** The last finish up to {@code due}. What fits nowhere before then begins before slot 0. */
    long latestFinish(int machine, long due, long duration) {
        long start = exist ? calendars[machine].lastUnbroken(due - duration, duration) : due - duration;
        return exist && start == WorkMode.NONE ? Math.min(due, duration - 1) : start + duration;
    }
}

package org.psplib.energy.check;

import java.util.function.LongFunction;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.TimeText;

/**
 * How the checker's messages write times.
 *
 * @param moment the beginning of a slot
 * @param opening the words that open a sentence about one slot
 * @param length a number of slots
 */
@Internal
public record TimeWords(LongFunction<String> moment, LongFunction<String> opening, LongFunction<String> length) {
    /** Slot numbers, as results store them. */
    public static final TimeWords SLOTS = new TimeWords(Long::toString, slot -> "In slot " + slot, Long::toString);

    /** The project's own times of day and hours, where it has a clock. */
    public static TimeWords of(Project project) {
        TimeText times = new TimeText(project.clock());
        return project.clock().isEmpty()
                ? SLOTS
                : new TimeWords(times::time, slot -> "At " + times.time(slot), times::duration);
    }

    String at(long slot) {
        return moment.apply(slot);
    }
}

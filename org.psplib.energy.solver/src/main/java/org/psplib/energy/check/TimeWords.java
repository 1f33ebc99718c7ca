package org.psplib.energy.check;

import java.util.function.LongFunction;
import org.psplib.energy.model.Internal;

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

    String at(long slot) {
        return moment.apply(slot);
    }
}

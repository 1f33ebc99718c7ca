package org.psplib.energy.tables.orders;

import java.util.Optional;
import org.psplib.energy.model.Rational;

/**
 * One cell of an order table.
 *
 * @param text as the language would spell it: {@code 2026-03-02 06:00}, {@code 18:00}, {@code 2.5}, {@code 4 h}
 * @param number present exactly for the kind {@code NUMBER}
 * @param unit the word after a number, such as {@code h}
 * @param place for messages: {@code sheet "Orders", row 4, column D (due)}
 */
public record OrderCell(Kind kind, String text, Optional<Rational> number, Optional<String> unit, String place) {
    /** What the cell holds. */
    public enum Kind {
        /** A date, perhaps with a time of day and an offset. */
        DATE,
        /** A time of day alone. */
        CLOCK,
        NUMBER,
        TEXT
    }

    static OrderCell of(Kind kind, String text, String place) {
        return new OrderCell(kind, text, Optional.empty(), Optional.empty(), place);
    }
}

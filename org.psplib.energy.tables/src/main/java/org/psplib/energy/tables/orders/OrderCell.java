package org.psplib.energy.tables.orders;

import java.util.Optional;
import org.psplib.energy.model.Rational;

/**
 * One cell of an order table.
 *
 * @param text as the language would spell it: {@code 2026-03-02 06:00}, {@code 18:00}, {@code 2.5}, {@code 4 h}
 * @param number present exactly for the kind {@code NUMBER}
 * @param unit the word after a number, such as {@code h}
 */
public record OrderCell(Kind kind, String text, Optional<Rational> number, Optional<String> unit, CellPlace at) {
    /** What the cell holds. */
    public enum Kind {
        /** A date with a time of day, and perhaps an offset. */
        DATE,
        /** A date for which nobody has given a time. The text stands for the start of that day. */
        DAY,
        /** A time of day alone, perhaps with seconds. */
        CLOCK,
        NUMBER,
        TEXT
    }

    static OrderCell of(Kind kind, String text, CellPlace at) {
        return new OrderCell(kind, text, Optional.empty(), Optional.empty(), at);
    }

    static OrderCell of(Rational number, Optional<String> unit, CellPlace at) {
        return new OrderCell(
                Kind.NUMBER, number + unit.map(word -> " " + word).orElse(""), Optional.of(number), unit, at);
    }

    /** For messages: {@code sheet "Orders", row 4, column D (due)}. */
    public String place() {
        return at.toString();
    }

    /** The same cell, read as another name. */
    public OrderCell naming(String name) {
        return of(Kind.TEXT, name, at);
    }
}

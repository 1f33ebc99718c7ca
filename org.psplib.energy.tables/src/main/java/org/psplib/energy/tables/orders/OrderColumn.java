package org.psplib.energy.tables.orders;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.psplib.energy.tables.cells.Cells;

/** The columns of an order table. */
public enum OrderColumn {
    ORDER("orders?( (no|nr|number|id|name))?"),
    ROUTING("routings?"),
    QUANTITY("quantity|qty"),
    RELEASE("released?( (date|time))?"),
    DUE("due( (date|time|by))?"),
    WEIGHT("weight"),
    DEADLINE("deadline"),
    FAMILY("family"),
    AFTER("after");

    private final String headers;

    OrderColumn(String headers) {
        this.headers = headers;
    }

    /** Letter case and punctuation are free, and so is a note on how dates are written, like {@code (dd/mm/yyyy)}. */
    static Optional<OrderColumn> headed(String header) {
        String words = Cells.words(header.toLowerCase(Locale.ROOT).replaceFirst("\\(?(dd.mm|mm.dd).*", ""));
        return Arrays.stream(values())
                .filter(column -> words.matches(column.headers.replace("( ", "( ?")))
                .findFirst();
    }

    /** As the language and the docs spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean holdsNames() {
        return this == ORDER || this == ROUTING || this == FAMILY || this == AFTER;
    }

    boolean holdsTimes() {
        return this == RELEASE || this == DUE || this == DEADLINE;
    }
}

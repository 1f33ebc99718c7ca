package org.psplib.energy.formats.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.psplib.energy.model.Rational;

/** Figures of a result in columns. They are exact and know their unit, so each medium writes them in its own way. */
public record ResultTable(String title, List<Column> columns, List<Emphasis> rows) {
    /** What a figure counts. */
    public enum Unit {
        NUMBER,
        /** The slot at which something happens. */
        TIME,
        /** In slots. */
        DURATION,
        /** Slots past a due date; 0 is on time. */
        LATENESS,
        ENERGY,
        POWER,
        MONEY,
        /** Money for a unit of energy. */
        PRICE,
        /** Money for a unit of power. */
        RATE
    }

    /** How a row stands out. */
    public enum Emphasis {
        NONE,
        STRONG,
        FAINT
    }

    /** A heading, and a cell for each row. */
    public sealed interface Column {
        String heading();
    }

    /** A column of texts, which may be a user's. */
    public record Texts(String heading, List<String> cells) implements Column {}

    /** A column of figures; a row may have none. */
    public record Figures(String heading, Unit unit, List<Optional<Rational>> cells) implements Column {}

    /** Begins a table with a row for each item. */
    static <T> Builder<T> of(String title, List<T> items) {
        return new Builder<>(title, items);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** A column in which no row has anything is left out, unless there are no rows. */
    static final class Builder<T> {
        private final String title;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();

        private Builder(String title, List<T> items) {
            this.title = title;
            this.items = items;
        }

        Builder<T> text(String heading, Function<T, String> cell) {
            List<String> cells = items.stream().map(cell).toList();
            return add(new Texts(heading, cells), cells.stream().allMatch(String::isEmpty));
        }

        /** For a column that is filled in by hand. */
        Builder<T> blank(String heading) {
            return add(new Texts(heading, Collections.nCopies(items.size(), "")), false);
        }

        Builder<T> whole(String heading, Unit unit, ToLongFunction<T> cell) {
            return figure(heading, unit, item -> Rational.of(cell.applyAsLong(item)));
        }

        Builder<T> figure(String heading, Unit unit, Function<T, Rational> cell) {
            return optional(heading, unit, cell.andThen(Optional::of));
        }

        Builder<T> optional(String heading, Unit unit, Function<T, Optional<Rational>> cell) {
            List<Optional<Rational>> cells = items.stream().map(cell).toList();
            return add(new Figures(heading, unit, cells), cells.stream().allMatch(Optional::isEmpty));
        }

        /** A figure in those rows to which it applies. */
        Builder<T> where(Predicate<T> applies, String heading, Unit unit, Function<T, Rational> cell) {
            return optional(
                    heading, unit, item -> Optional.of(item).filter(applies).map(cell));
        }

        ResultTable build() {
            return build(item -> Emphasis.NONE);
        }

        ResultTable build(Function<T, Emphasis> emphasis) {
            return new ResultTable(
                    title, List.copyOf(columns), items.stream().map(emphasis).toList());
        }

        private Builder<T> add(Column column, boolean saysNothing) {
            if (items.isEmpty() || !saysNothing) {
                columns.add(column);
            }
            return this;
        }
    }
}

package org.psplib.energy.formats.jobs;

import java.util.Optional;
import java.util.function.Predicate;
import org.psplib.energy.formats.InputException;

/** Walks over the lines of a file that are not blank. */
public final class Rows {
    private final Source source;
    private int position;
    private int lastStart;

    public Rows(Source source) {
        this.source = source;
    }

    /** The next line, which stays the next. */
    public Optional<Row> peek() {
        String text = source.text();
        while (position < text.length() && Row.isGap(text.charAt(position))) {
            position++;
        }
        return position == text.length()
                ? Optional.empty()
                : Optional.of(new Row(source, position, source.lineEnd(position)));
    }

    public boolean nextIs(Predicate<Row> test) {
        return peek().filter(test).isPresent();
    }

    /** Takes the next line; {@code what} names it for the message where the file ends early. */
    public Row next(String what) throws InputException {
        Row row = peek().orElseThrow(() -> source.error(
                lastStart,
                "cut-short",
                "The file ends before " + what + ". It may have been cut short: get a complete copy."));
        skip();
        return row;
    }

    public void skip() {
        if (peek().isPresent()) {
            lastStart = position;
            position = source.lineEnd(position);
        }
    }

    public Rows skipWhile(Predicate<Row> test) {
        while (nextIs(test)) {
            skip();
        }
        return this;
    }
}

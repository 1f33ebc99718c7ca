package org.psplib.energy.formats.jobs;

import java.util.Optional;
import java.util.function.Predicate;
import org.psplib.energy.formats.InputException;

/** Walks over the lines of a file that are not blank. */
public final class WordLines {
    private final BenchmarkText source;
    private int position;
    private int lastStart;

    public WordLines(BenchmarkText source) {
        this.source = source;
    }

    /** The next line, which stays the next. */
    public Optional<WordLine> peek() {
        String text = source.text();
        while (position < text.length() && WordLine.isGap(text.charAt(position))) {
            position++;
        }
        return position == text.length()
                ? Optional.empty()
                : Optional.of(new WordLine(source, position, source.lineEnd(position)));
    }

    public boolean nextIs(Predicate<WordLine> test) {
        return peek().filter(test).isPresent();
    }

    /** Takes the next line; {@code what} names it for the message where the file ends early. */
    public WordLine next(String what) throws InputException {
        WordLine row = peek().orElseThrow(() -> source.error(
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

    public WordLines skipWhile(Predicate<WordLine> test) {
        while (nextIs(test)) {
            skip();
        }
        return this;
    }
}

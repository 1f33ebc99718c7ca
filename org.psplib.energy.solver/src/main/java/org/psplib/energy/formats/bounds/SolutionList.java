package org.psplib.energy.formats.bounds;

import java.util.Optional;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.jobs.BenchmarkText;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.formats.jobs.WordLines;
import org.psplib.energy.model.Rational;

/** Reads PSPLIB's lists of optima ({@code opt}), best schedules ({@code hrs}) and lower bounds ({@code lb}). */
final class SolutionList {
    /** PSPLIB's mark for an instance without a schedule. */
    private static final long NO_SCHEDULE = 16_384;

    private static final int PREAMBLE_LINES = 100;

    private SolutionList() {}

    /** False where the text is no such list. */
    static boolean read(Bounds bounds, String text) throws InputException {
        BenchmarkText source = new BenchmarkText(bounds.file().toString(), text);
        WordLines rows = new WordLines(source);
        StringBuilder mentions = new StringBuilder();
        for (int line = 0; line < PREAMBLE_LINES && rows.peek().isPresent(); line++) {
            WordLine row = rows.next("its header");
            String key = row.key();
            if (key.matches("par[a-z]*inst[a-z]*(makespan|ublb).*")) {
                readRows(bounds, source, rows, bounds.setNamedIn(mentions.toString()), key);
                return true;
            } else if (key.startsWith("instanceset") || key.startsWith("solutionlist") || key.contains("containedin")) {
                mentions.append(row.rest()).append(' ');
            }
        }
        return false;
    }

    private static void readRows(Bounds bounds, BenchmarkText source, WordLines rows, String set, String headings)
            throws InputException {
        boolean optima = headings.contains("cpu");
        while (rows.skipWhile(row -> !row.startsWithDigit()).peek().isPresent()) {
            WordLine row = rows.next("its end");
            String instance = set + row.amount("a parameter") + "_" + row.amount("an instance");
            long makespan = row.amount("a makespan");
            Optional<Rational> upper = makespan == NO_SCHEDULE ? Optional.empty() : Optional.of(Rational.of(makespan));
            Optional<Rational> lower = optima ? upper : Optional.empty();
            if (headings.contains("ublb")) {
                lower = Optional.of(Rational.of(row.amount("a lower bound")));
            }
            bounds.add(
                    instance,
                    PublishedValue.ofMakespan(upper, lower, optima && upper.isEmpty()),
                    source.at(row.start()));
        }
    }
}

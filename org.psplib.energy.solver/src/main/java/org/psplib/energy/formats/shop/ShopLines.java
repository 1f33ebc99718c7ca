package org.psplib.energy.formats.shop;

import java.util.regex.Pattern;
import org.psplib.energy.formats.jobs.BenchmarkText;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.formats.jobs.WordLines;

/** Tells apart the kinds of line in a shop file. */
final class ShopLines {
    private static final int MOST_TITLE_LINES = 100;
    private static final Pattern NUMBER = Pattern.compile("[0-9]+([.,][0-9]*)?");
    private static final Pattern RULE = Pattern.compile("[-+*=_ ]+|\\+\\+\\+.*|\\x1A");

    private ShopLines() {}

    /** The lines from the counts on. None is left where the text is in the project language, or has no counts. */
    static WordLines afterTitle(BenchmarkText source) {
        WordLines lines = new WordLines(source);
        for (int title = 0; title < MOST_TITLE_LINES; title++) {
            lines.skipWhile(ShopLines::isComment);
            if (lines.nextIs(line -> holdsCounts(source, line))) {
                return lines;
            } else if (lines.nextIs(
                    line -> line.rest().contains("{") || line.rest().startsWith("/*"))) {
                break;
            }
            lines.skip();
        }
        return new WordLines(new BenchmarkText(source.file(), ""));
    }

    static boolean isComment(WordLine line) {
        String text = line.rest();
        return text.startsWith("#")
                || text.startsWith("//")
                || RULE.matcher(text).matches();
    }

    /** The heading of one of Taillard's two tables. */
    static boolean isHeading(WordLine line) {
        return line.key().equals("times") || line.key().equals("machines");
    }

    /** False at the end of the line, and at a comment that closes it. */
    static boolean hasNumber(BenchmarkText source, WordLine line) {
        return line.hasMore() && source.text().charAt(line.position()) != '#';
    }

    private static boolean holdsCounts(BenchmarkText source, WordLine line) {
        int numbers = 0;
        while (hasNumber(source, line)) {
            if (!NUMBER.matcher(line.word()).matches()) {
                return false;
            }
            numbers++;
        }
        return numbers >= 2;
    }
}

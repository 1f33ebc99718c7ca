package org.psplib.energy.formats.jobs;

import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;

/** The text of one file. Readers keep offsets into it, and make a location only when there is something to say. */
public final class BenchmarkText {
    private static final int BLOCK = 1024;
    private static final int LONGEST_QUOTED_LINE = 4000;

    private final String file;
    private final String text;
    private final int[] linesBeforeBlock;

    /** The text has {@code \n} for every line end. */
    public BenchmarkText(String file, String text) {
        this.file = file;
        this.text = text;
        linesBeforeBlock = new int[text.length() / BLOCK + 1];
        for (int block = 1; block < linesBeforeBlock.length; block++) {
            linesBeforeBlock[block] = linesBeforeBlock[block - 1] + lineEnds((block - 1) * BLOCK, block * BLOCK);
        }
    }

    public String file() {
        return file;
    }

    public String text() {
        return text;
    }

    /** Marks the word at an offset. */
    public Location at(int offset) {
        int from = text.lastIndexOf('\n', offset - 1) + 1;
        int to = lineEnd(offset);
        int wordEnd = offset;
        while (wordEnd < to && !WordLine.isGap(text.charAt(wordEnd))) {
            wordEnd++;
        }
        int line = linesBeforeBlock[offset / BLOCK] + lineEnds(offset / BLOCK * BLOCK, offset) + 1;
        String quoted = to - from > LONGEST_QUOTED_LINE ? "" : text.substring(from, to);
        return new Location(file, line, offset - from + 1, wordEnd - offset, quoted);
    }

    public InputException error(int offset, String code, String message) {
        return new InputException(at(offset), code, message);
    }

    int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    private int lineEnds(int from, int to) {
        int count = 0;
        for (int offset = from; offset < to; offset++) {
            count += text.charAt(offset) == '\n' ? 1 : 0;
        }
        return count;
    }
}

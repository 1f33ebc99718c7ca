package org.psplib.energy.tables.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;

/**
 * Where a problem lies in a table that is a text, so that an editor can mark it there.
 *
 * @param line on which its row begins, from 1
 * @param column from 0, where the reader knows it
 */
public record BadCell(Path file, int line, OptionalInt column, String message) {
    /** The offsets of a part of a text. */
    public record Span(int from, int to) {}

    /** An editor's text of a table, in which many cells can be found quickly. */
    public static final class Finder {
        private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

        private final String text;
        private final int[] lineStarts;
        private final char separator;

        public Finder(String text) {
            this.text = text;
            lineStarts = IntStream.concat(
                            IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
                    .toArray();
            separator = separatorOf(text);
        }

        /** The cell in its column, or else the only one that the message quotes. Failing that, or for an empty cell, its row. */
        public Optional<Span> spanOf(BadCell bad) {
            if (bad.line() > lineStarts.length) {
                return Optional.empty();
            }
            List<Span> cells = cellsFrom(lineStarts[bad.line() - 1]);
            List<Span> meant = IntStream.range(0, cells.size())
                    .filter(column -> bad.column().isPresent()
                            ? column == bad.column().getAsInt()
                            : bad.message().contains(TableSource.quote(contentOf(cells.get(column)))))
                    .mapToObj(cells::get)
                    .filter(cell -> cell.to() > cell.from())
                    .toList();
            return Optional.of(
                    meant.size() == 1
                            ? meant.get(0)
                            : new Span(
                                    cells.get(0).from(),
                                    cells.get(cells.size() - 1).to()));
        }

        /** The CSV library gives no positions of cells. A quotation that is never closed ends with its line. */
        private List<Span> cellsFrom(int start) {
            List<Span> cells = new ArrayList<>();
            int from = start;
            int at = start;
            boolean quoted = false;
            for (; at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r'; at++) {
                if (text.charAt(at) == separator) {
                    cells.add(new Span(from, at));
                    from = at + 1;
                    quoted = false;
                } else if (text.charAt(at) == '"'
                        && (quoted || text.substring(from, at).isBlank())) {
                    at = Math.max(at, text.indexOf('"', at + 1));
                    quoted = true;
                }
            }
            cells.add(new Span(from, at));
            return cells;
        }

        private String contentOf(Span cell) {
            return Cells.clean(text.substring(cell.from(), cell.to()).replace("\"", ""));
        }

        private static char separatorOf(String text) {
            try {
                return CsvText.separator(TableSource.ofText("", text));
            } catch (InputException e) {
                return Table.NO_SEPARATOR;
            }
        }
    }
}

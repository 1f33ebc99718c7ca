package org.psplib.energy.tables.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.SheetCells.Shown;

/** Turns the XML of one sheet into a table. */
final class SheetReader {
    private static final int MOST_KNOWN = 20_000;

    private record Stored(String type, CellFormat format, String value) {}

    private record Formula(CellAddress at, String text) {}

    private final TableSource source;
    private final WorkbookParts workbook;
    private final XmlPart xml;
    private final SheetCells values;
    private final SheetGrid grid;
    /** Values repeat a lot, and one copy of each keeps a large table small. */
    private final Map<Stored, Shown> known = new HashMap<>();

    private final Set<Integer> hiddenRows = new HashSet<>();
    private final Set<Integer> hiddenColumns = new HashSet<>();
    private final Set<CellAddress> elapsed = new HashSet<>();
    private final Set<CellAddress> merged = new HashSet<>();
    private final BitSet columnsPastMidnight = new BitSet();
    private final BitSet calculatedColumns = new BitSet();
    private final List<Formula> zeros = new ArrayList<>();
    private final List<String> mergedRanges = new ArrayList<>();
    private @Nullable CellAddress uncalculated;
    private int row;

    SheetReader(TableSource source, WorkbookParts workbook, XmlPart xml) {
        this.source = source;
        this.workbook = workbook;
        this.xml = xml;
        values = new SheetCells(workbook.countsFrom1904());
        grid = new SheetGrid(source);
    }

    /** Stops after that many rows that hold something. */
    Table read(int most) throws XMLStreamException, InputException {
        while (grid.size() < most && xml.nextWithin(1)) {
            switch (xml.name()) {
                case "col" -> readColumns();
                case "row" -> readRow();
                case "mergeCell" -> mergedRanges.add(xml.attribute("ref"));
                default -> {}
            }
            if (mergedRanges.size() > TableSource.MOST_CELLS) {
                throw source.tooLarge(TableSource.MOST_CELLS, "merged cells");
            }
        }
        // Some programs store 0 for every formula, and leave the work to the spreadsheet that opens the file.
        for (Formula zero : zeros) {
            if (!calculatedColumns.get(zero.at().column())) {
                setUncalculated(zero);
            }
        }
        // A whole day ends a column of one day's times. In one that runs on, it begins the next day.
        columnsPastMidnight.stream().forEach(column -> grid.replaceInColumn(column, "24:00", "00:00"));
        for (String range : mergedRanges) {
            merge(range);
        }
        SheetMarks marks =
                new SheetMarks(hiddenRows, hiddenColumns, elapsed, merged, Optional.ofNullable(uncalculated));
        return new Table(source.with(marks), List.of(), grid.rows(), Table.NO_SEPARATOR);
    }

    private void readColumns() {
        if (xml.flag("hidden")) {
            IntStream.range(
                            Math.max(0, xml.number("min", 1) - 1),
                            Math.min(xml.number("max", 0), TableSource.MOST_COLUMNS))
                    .forEach(hiddenColumns::add);
        }
    }

    private void readRow() throws XMLStreamException, InputException {
        row = Math.max(xml.number("r", 0), row + 1);
        boolean hidden = xml.flag("hidden") || xml.attribute("ht").equals("0");
        int before = grid.size();
        int column = -1;
        int own = xml.depth();
        while (xml.nextWithin(own)) {
            if (xml.name().equals("c")) {
                int named = CellAddress.columnIn(xml.attribute("r"));
                column = named < 0 ? column + 1 : named;
                readCell(new CellAddress(row, column));
            }
        }
        if (hidden && grid.size() > before) {
            hiddenRows.add(row);
        }
    }

    private void readCell(CellAddress at) throws XMLStreamException, InputException {
        String type = xml.attribute("t");
        CellFormat format = workbook.format(xml.number("s", 0));
        String value = null;
        String formula = null;
        int own = xml.depth();
        while (xml.nextWithin(own)) {
            switch (xml.name()) {
                case "v" -> value = xml.text().strip();
                case "f" -> formula = xml.text();
                case "is" -> {
                    value = xml.styledText();
                    type = "inlineStr";
                }
                default -> {}
            }
        }
        // Only a formula of text can have an empty result.
        boolean isText = type.equals("str") || type.equals("inlineStr");
        if (value == null || (value.isEmpty() && !isText)) {
            if (formula != null) {
                setUncalculated(new Formula(at, formula));
            }
            return;
        }
        Shown shown = shown(new Stored(type, format, value));
        grid.set(at, shown.text());
        switch (shown.trait()) {
            case ELAPSED -> elapsed.add(at);
            case PAST_MIDNIGHT -> columnsPastMidnight.set(at.column());
            case NONE -> {}
        }
        if (formula != null && workbook.awaitsCalculation() && !shown.text().isEmpty()) {
            if (value.equals("0") || value.equals("0.0")) {
                zeros.add(new Formula(at, formula));
            } else {
                calculatedColumns.set(at.column());
            }
        }
    }

    private Shown shown(Stored stored) {
        String value = stored.value();
        return switch (stored.type()) {
            case "s" -> Shown.plain(workbook.sharedText(Integer.parseInt(value)));
            case "b" -> Shown.plain(Boolean.toString(value.equals("1") || value.equalsIgnoreCase("true")));
            case "d" -> once(stored, () -> values.isoDate(value, stored.format()));
            case "", "n" -> once(stored, () -> values.number(value, stored.format()));
            case "inlineStr" -> once(stored, () -> Shown.plain(Cells.clean(value)));
            default -> once(stored, () -> Shown.plain(Cells.clean(XmlPart.unescaped(value))));
        };
    }

    private Shown once(Stored stored, Supplier<Shown> reading) {
        if (known.size() > MOST_KNOWN) {
            known.clear();
        }
        return known.computeIfAbsent(stored, key -> reading.get());
    }

    private void setUncalculated(Formula formula) throws InputException {
        // A formula that was filled down is spelt out in its first cell only.
        grid.set(formula.at(), "=" + (formula.text().isBlank() ? "…" : Cells.clean(formula.text())));
        if (uncalculated == null || CellAddress.READING_ORDER.compare(formula.at(), uncalculated) < 0) {
            uncalculated = formula.at();
        }
    }

    private void merge(String range) throws InputException {
        int colon = range.indexOf(':');
        if (colon > 0) {
            CellAddress first = CellAddress.parse(range.substring(0, colon));
            grid.merge(first, CellAddress.parse(range.substring(colon + 1)), filled -> {
                merged.add(filled);
                if (elapsed.contains(first)) {
                    elapsed.add(filled);
                }
            });
        }
    }
}

package org.psplib.energy.tables.export;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.psplib.energy.formats.result.ResultTable;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;

/** A titled table that prints one page wide, with its header on every page. Text is never written as a formula. */
final class PrintedSheet {
    private static final int HEADER_ROW = 3;
    private static final int TEXT_POINTS = 11;
    private static final int HEADER_POINTS = 30;
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST_COLUMN = 45;
    private static final int NARROWEST_COLUMN = 9;
    private static final int PORTRAIT_WIDTH = 95;
    private static final String TIME_FORMAT = "ddd yyyy-mm-dd hh:mm";
    private static final LocalDateTime SERIAL_EPOCH = TimeCell.SERIAL_EPOCH.atStartOfDay();

    /** A number, shown with this many decimals and stored with all. */
    record Figure(Rational value, int decimals) {
        /** With the decimals that it has, up to the most. */
        static Figure of(Rational value, int mostDecimals) {
            return new Figure(
                    value,
                    value.exactDecimal()
                            .map(exact -> Math.max(
                                    0,
                                    Math.min(
                                            mostDecimals,
                                            exact.stripTrailingZeros().scale())))
                            .orElse(mostDecimals));
        }
    }

    private final ResultTable table;
    private final SheetUnits units;

    PrintedSheet(ResultTable table, SheetUnits units) {
        this.table = table;
        this.units = units;
    }

    /** The cells that it fills, such as {@code A1:D20}. */
    String range() {
        return "A1:" + TableSource.letters(table.columns().size() - 1)
                + (HEADER_ROW + 1 + table.rows().size());
    }

    void writeTo(Worksheet sheet, String subtitle) throws IOException {
        int total = 0;
        for (int at = 0; at < table.columns().size(); at++) {
            ResultTable.Column column = table.columns().get(at);
            total += writeColumn(sheet, at, units.headerOf(column), units.cellsOf(column));
        }
        sheet.value(0, 0, text(table.title()));
        sheet.style(0, 0).bold().fontSize(14).set();
        sheet.value(1, 0, text(subtitle));
        sheet.style(1, 0).fontColor("595959").fontSize(9).set();
        sheet.rowHeight(HEADER_ROW, HEADER_POINTS);
        sheet.freezePane(0, HEADER_ROW + 1);
        sheet.repeatRows(0, HEADER_ROW);
        sheet.hideGridLines();
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation(total > PORTRAIT_WIDTH ? "landscape" : "portrait");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.footer("page 1 of ?", Position.CENTER, 9);
        sheet.finish();
    }

    /** Returns its width. */
    private int writeColumn(Worksheet sheet, int at, String header, List<?> cells) {
        boolean figures = cells.stream().anyMatch(Figure.class::isInstance);
        // The figures of one column line up on the decimal mark.
        int decimals = cells.stream()
                .mapToInt(cell -> cell instanceof Figure figure ? figure.decimals() : 0)
                .max()
                .orElse(0);
        // A unit goes on a second line of the header.
        int headerLength = Arrays.stream(header.split(" (?=\\()", -1))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        int longest = cells.stream().mapToInt(cell -> lengthOf(cell, decimals)).reduce(headerLength, Math::max);
        int width = Math.max(NARROWEST_COLUMN, Math.min(WIDEST_COLUMN, longest + 3));
        sheet.width(at, width);
        sheet.value(HEADER_ROW, at, text(header));
        sheet.style(HEADER_ROW, at)
                .bold()
                .fillColor("E3E8EF")
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .horizontalAlignment(figures ? "right" : "left")
                .verticalAlignment("top")
                .wrapText(true)
                .indent(1)
                .set();
        for (int i = 0; i < cells.size(); i++) {
            int row = HEADER_ROW + 1 + i;
            StyleSetter style = sheet.style(row, at)
                    .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                    .borderColor(BorderSide.BOTTOM, "D0D4DA")
                    .verticalAlignment("top")
                    .indent(1);
            if (cells.get(i) instanceof Figure figure) {
                sheet.value(row, at, figure.value().doubleValue());
                style.format(decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals))
                        .horizontalAlignment("right");
            } else if (cells.get(i) instanceof ZonedDateTime time) {
                sheet.value(
                        row,
                        at,
                        (double) ChronoUnit.SECONDS.between(SERIAL_EPOCH, time.toLocalDateTime()) / TimeCell.DAY);
                style.format(formatOf(time)).horizontalAlignment("left");
            } else if (!cells.get(i).equals("")) {
                sheet.value(row, at, text(cells.get(i).toString()));
                // The text format keeps "=1+1" a text when someone edits the cell.
                style.format("@").horizontalAlignment("left").wrapText(true);
            }
            switch (table.rows().get(i)) {
                case STRONG -> style.bold().fontSize(TEXT_POINTS).set();
                case FAINT ->
                    style.italic().fontSize(TEXT_POINTS).fontColor("595959").set();
                case NONE -> style.set();
            }
        }
        return width;
    }

    /** A date cell has no zone, so the hour that autumn repeats shows its offset. */
    private static String formatOf(ZonedDateTime time) {
        boolean twice = time.getZone()
                        .getRules()
                        .getValidOffsets(time.toLocalDateTime())
                        .size()
                > 1;
        return TIME_FORMAT
                + (time.getSecond() == 0 ? "" : ":ss")
                + (twice ? time.getOffset().getId().replaceAll("[-+:0-9Z]", "\\\\$0") : "");
    }

    private static int lengthOf(Object cell, int decimals) {
        if (cell instanceof Figure figure) {
            return figure.value().floor().toString().length() * 4 / 3 + 1 + decimals;
        }
        return cell instanceof ZonedDateTime time
                ? formatOf(time).replace("\\", "").length() + 1
                : cell.toString().length();
    }

    /** Spreadsheets read _x0041_ as the letter A, unless its first sign is escaped in the same way. */
    private static String text(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
    }
}

package org.psplib.energy.tables.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.psplib.energy.model.Limits;

/** A workbook's cell as the text that a CSV file would hold, in a spelling that cannot be read in two ways. */
final class SheetCells {
    /** Spreadsheets show 15 digits. What is stored beyond them is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final int LAST_SERIAL_DAY = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hH]+])[^]]*]|(?i:general)");
    private static final Pattern DATE_LETTERS = Pattern.compile("[yd]|mmm", Pattern.CASE_INSENSITIVE);
    private static final Pattern TIME_LETTERS = Pattern.compile("[hs]", Pattern.CASE_INSENSITIVE);

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private SheetCells() {}

    static String text(Cell cell, boolean from1904) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(number, formatOf(cell), from1904);
        }
        if (value == null && cell.getRawValue() == null && cell.getFormula() != null) {
            // A program wrote this formula, and no spreadsheet has worked it out yet.
            return "=" + cell.getFormula();
        }
        return value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : unescaped(value.toString());
    }

    /** A workbook stores a carriage return as _x000D_. */
    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
    }

    private static String number(BigDecimal number, String format, boolean from1904) {
        if (Math.abs(number.scale()) > Limits.DIGITS) {
            return number.toString();
        }
        boolean date = DATE_LETTERS.matcher(format).find();
        boolean time = TIME_LETTERS.matcher(format).find();
        double days = number.doubleValue();
        if ((date || time) && days >= 0 && days < LAST_SERIAL_DAY) {
            long seconds = Math.round(days * TimeCell.DAY);
            if (!date && days < 2) {
                return TimeCell.clockText((int) seconds);
            }
            LocalDate day =
                    TimeCell.SERIAL_EPOCH.plusDays(seconds / TimeCell.DAY + (from1904 ? DAYS_FROM_1900_TO_1904 : 0));
            int second = (int) (seconds % TimeCell.DAY);
            return time || second > 0 ? day + " " + TimeCell.clockText(second) : day.toString();
        }
        BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
        // Three decimals could be taken for thousands, beside text cells with decimal commas.
        return (shown.scale() == 3 ? shown.setScale(4) : shown).toPlainString();
    }

    /** The letters of the cell's number format. The East Asian date and time formats are stored by number alone. */
    private static String formatOf(Cell cell) {
        String format = cell.getDataFormatString();
        if (format != null) {
            return LITERALS.matcher(format).replaceAll("");
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if (id >= 32 && id <= 35) {
            return "h";
        }
        return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "d" : "";
    }
}

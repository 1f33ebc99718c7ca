package org.psplib.energy.tables.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.psplib.energy.model.Limits;

/** A workbook's numbers and dates as the text that a CSV file would hold, in a spelling that has one reading. */
final class SheetCells {
    /** What the text alone does not tell. */
    enum Trait {
        NONE,
        ELAPSED,
        /** A time of day that is stored with whole days, as filling it down past midnight does. */
        PAST_MIDNIGHT
    }

    record Shown(String text, Trait trait) {
        static Shown plain(String text) {
            return new Shown(text, Trait.NONE);
        }
    }

    /** Spreadsheets show 15 digits. What is stored beyond them is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);
    private static final int LAST_SERIAL_DAY = 2_958_465;
    /** From here on, a number that is formatted as a time alone holds a date too. */
    private static final int LONGEST_SPAN_DAYS = 10_000;

    private final LocalDate epoch;

    SheetCells(boolean from1904) {
        epoch = from1904 ? EPOCH_1904 : TimeCell.SERIAL_EPOCH;
    }

    /** What is no number stays as it is stored, for the reader of its column to refuse. */
    Shown number(String stored, CellFormat format) {
        if (stored.length() > Cells.LONGEST) {
            return Shown.plain(stored);
        }
        BigDecimal number;
        try {
            number = new BigDecimal(stored);
        } catch (NumberFormatException e) {
            return Shown.plain(stored);
        }
        if (Math.abs((long) number.scale()) > Limits.DIGITS) {
            return Shown.plain(number.toString());
        }
        if (format != CellFormat.NUMBER) {
            double days = number.doubleValue();
            if ((days >= 0 || (format == CellFormat.ELAPSED && days > -LONGEST_SPAN_DAYS)) && days <= LAST_SERIAL_DAY) {
                return time(Math.round(days * TimeCell.DAY), format);
            }
        }
        BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
        // Three decimals could be taken for thousands, beside text cells with decimal commas.
        return Shown.plain((shown.scale() == 3 ? shown.setScale(4) : shown).toPlainString());
    }

    /** A date, a time or a length in ISO 8601. Spreadsheets know no zones, and show one with a Z as it is written. */
    Shown isoDate(String stored, CellFormat format) {
        String text = stored.replaceFirst("^T", "").replaceFirst("Z$", "");
        try {
            if (text.startsWith("P")) {
                return time(rounded(Duration.parse(text)), CellFormat.ELAPSED);
            }
            if (!text.contains("-")) {
                return time(
                        rounded(Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(text))),
                        format == CellFormat.ELAPSED ? format : CellFormat.TIME_OF_DAY);
            }
            LocalDateTime time = text.contains("T")
                    ? LocalDateTime.parse(text)
                    : LocalDate.parse(text).atStartOfDay();
            return time(rounded(Duration.between(epoch.atStartOfDay(), time)), format);
        } catch (DateTimeException e) {
            // One with an offset is read like any other text.
            return Shown.plain(stored);
        }
    }

    private static long rounded(Duration length) {
        return length.plusMillis(500).toSeconds();
    }

    private Shown time(long seconds, CellFormat format) {
        long days = Math.floorDiv(seconds, TimeCell.DAY);
        int second = Math.floorMod(seconds, TimeCell.DAY);
        if (format == CellFormat.ELAPSED && Math.abs(days) < LONGEST_SPAN_DAYS) {
            return new Shown((seconds < 0 ? "-" : "") + TimeCell.clockText((int) Math.abs(seconds)), Trait.ELAPSED);
        }
        if (format == CellFormat.TIME_OF_DAY && days < LONGEST_SPAN_DAYS) {
            return seconds > TimeCell.DAY || seconds < 0
                    ? new Shown(TimeCell.clockText(second), Trait.PAST_MIDNIGHT)
                    : Shown.plain(TimeCell.clockText((int) seconds));
        }
        LocalDate day = epoch.plusDays(days);
        boolean timed = second > 0 || (format != CellFormat.DATE && format != CellFormat.NUMBER);
        return Shown.plain(timed ? day + " " + TimeCell.clockText(second) : day.toString());
    }
}

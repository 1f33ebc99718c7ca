package org.psplib.energy.tables.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.TimeCell.WrittenDate;

/** How a date such as 05/06/2024 is read. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST;

    private static final int MONTHS = 12;

    /** The order in which more of the dates are in the calendar, or else the one that their header names. */
    public static Optional<DateOrder> shownBy(Collection<WrittenDate> dates, String header) {
        List<WrittenDate> open = dates.stream().filter(date -> !date.ordered()).toList();
        long dayFirst = open.stream().filter(date -> date.day() > MONTHS).count();
        long monthFirst = open.stream().filter(date -> date.month() > MONTHS).count();
        if (dayFirst + monthFirst > 0) {
            return Optional.of(dayFirst >= monthFirst ? DAY_FIRST : MONTH_FIRST);
        }
        String lower = header.toLowerCase(Locale.ROOT);
        // ENTSO-E, whose time column is MTU, always writes the day first.
        if (lower.matches("mtu.*|.*dd.mm.*")) {
            return Optional.of(DAY_FIRST);
        }
        return lower.matches(".*mm.dd.*") ? Optional.of(MONTH_FIRST) : Optional.empty();
    }

    public static boolean mattersFor(WrittenDate date) {
        return !date.ordered() && date.day() != date.month();
    }

    public static List<Remedy> remedies() {
        return List.of(DAY_FIRST.remedy(), MONTH_FIRST.remedy());
    }

    /** Empty where the calendar has no such day. */
    public Optional<LocalDate> read(WrittenDate date) {
        try {
            return Optional.of(
                    this == MONTH_FIRST && !date.ordered()
                            ? LocalDate.of(date.year(), date.day(), date.month())
                            : LocalDate.of(date.year(), date.month(), date.day()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** {@code day} or {@code month}. */
    public String first() {
        return this == DAY_FIRST ? "day" : "month";
    }

    public Remedy remedy() {
        return new Remedy(Remedy.Topic.DATES, "dates " + first() + " first");
    }

    /** Refuses words of the project that the table contradicts. */
    public void requireAgreement(Optional<DateOrder> stated, TableSource source) throws InputException {
        if (stated.isPresent() && stated.get() != this) {
            throw source.error(
                    TableCodes.TIME,
                    "The file's dates show that the " + first() + " comes first. Write '" + remedy().words() + "'.",
                    List.of(remedy()));
        }
    }
}

package org.psplib.energy.tables.cells;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Optional;

/**
 * What a project says about a table, where the table itself may not.
 *
 * @param datesEnd the time after midnight, up to 24 h, that a due date or deadline without a time means
 */
public record TableOptions(
        Optional<ZoneId> zone,
        Optional<StampSide> stamps,
        Optional<DateOrder> dates,
        boolean untilNextRow,
        Optional<Duration> datesEnd,
        Selection selection) {
    public static final TableOptions NONE = new TableOptions(
            Optional.empty(), Optional.empty(), Optional.empty(), false, Optional.empty(), Selection.ALL);

    public TableOptions withZone(ZoneId stated) {
        return new TableOptions(Optional.of(stated), stamps, dates, untilNextRow, datesEnd, selection);
    }

    public TableOptions withStamps(StampSide stated) {
        return new TableOptions(zone, Optional.of(stated), dates, untilNextRow, datesEnd, selection);
    }

    public TableOptions withDates(DateOrder stated) {
        return new TableOptions(zone, stamps, Optional.of(stated), untilNextRow, datesEnd, selection);
    }

    public TableOptions heldUntilNextRow() {
        return new TableOptions(zone, stamps, dates, true, datesEnd, selection);
    }

    public TableOptions withDatesEnd(Duration stated) {
        return new TableOptions(zone, stamps, dates, untilNextRow, Optional.of(stated), selection);
    }

    public TableOptions withSelection(Selection stated) {
        return new TableOptions(zone, stamps, dates, untilNextRow, datesEnd, stated);
    }
}

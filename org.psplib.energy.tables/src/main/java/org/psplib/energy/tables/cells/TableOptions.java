package org.psplib.energy.tables.cells;

import java.time.ZoneId;
import java.util.Optional;

/** What a project says about a table's times, where the table itself may not. */
public record TableOptions(
        Optional<ZoneId> zone, Optional<StampSide> stamps, Optional<DateOrder> dates, boolean untilNextRow) {
    public static final TableOptions NONE =
            new TableOptions(Optional.empty(), Optional.empty(), Optional.empty(), false);

    public TableOptions withZone(ZoneId stated) {
        return new TableOptions(Optional.of(stated), stamps, dates, untilNextRow);
    }

    public TableOptions withStamps(StampSide stated) {
        return new TableOptions(zone, Optional.of(stated), dates, untilNextRow);
    }

    public TableOptions withDates(DateOrder stated) {
        return new TableOptions(zone, stamps, Optional.of(stated), untilNextRow);
    }

    public TableOptions heldUntilNextRow() {
        return new TableOptions(zone, stamps, dates, true);
    }
}

package org.psplib.energy.formats.result;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.table.TextTable;

/**
 * One activity of a stored schedule, as it is written.
 *
 * @param mode from 1
 */
public record Entry(
        Location location,
        Optional<String> name,
        OptionalLong number,
        OptionalLong mode,
        Optional<String> modeName,
        long start,
        OptionalLong finish,
        Optional<Instant> startTime) {
    String label() {
        return name.map(text -> TextTable.printable(text)).orElseGet(() -> "number " + number.orElseThrow());
    }
}

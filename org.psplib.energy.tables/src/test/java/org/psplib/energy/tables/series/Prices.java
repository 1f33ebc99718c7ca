package org.psplib.energy.tables.series;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Series;
import org.psplib.energy.tables.cells.TableOptions;

/** Short ways to read a text as prices. */
final class Prices {
    private Prices() {}

    static SeriesColumn column(String text) throws InputException {
        return SeriesTable.parse(text, "prices.csv").column(Optional.empty());
    }

    static Optional<Clock> clock(String start, String zone, int minutes) {
        return Optional.of(new Clock(
                Duration.ofMinutes(minutes),
                Optional.of(LocalDateTime.parse(start).atZone(ZoneId.of(zone)))));
    }

    /** The slots' values, for a project and a file in the same zone. */
    static String slots(SeriesColumn column, String start, String zone, int minutes, int count) throws InputException {
        return show(
                means(column, clock(start, zone, minutes), count, TableOptions.NONE.withZone(ZoneId.of(zone))), count);
    }

    static Series means(SeriesColumn column, Optional<Clock> clock, int count, TableOptions options)
            throws InputException {
        return column.perSlot(clock, count, options, Sampling.MEAN).series();
    }

    static String berlin(String text, String start, int minutes, int count) throws InputException {
        return slots(column(text), start, "Europe/Berlin", minutes, count);
    }

    /** For slots of an hour, in Berlin. */
    static List<String> warnings(String text, String start, int count) throws InputException {
        TableOptions berlin = TableOptions.NONE.withZone(ZoneId.of("Europe/Berlin"));
        return column(text).perSlot(clock(start, "Europe/Berlin", 60), count, berlin, Sampling.MEAN).warnings().stream()
                .map(warning -> warning.diagnostic().message())
                .toList();
    }

    static String show(Series series, int count) {
        return IntStream.range(0, count).mapToObj(t -> series.at(t).toString()).collect(Collectors.joining(" "));
    }

    static PriceScale scale(SeriesColumn column) throws InputException {
        return column.scale(Optional.empty(), Optional.empty(), Optional.empty());
    }
}

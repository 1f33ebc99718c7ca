package org.psplib.energy.dsl.lowering;

import java.util.Optional;
import org.psplib.energy.dsl.energy.SeriesException;

/** An exception of a series: its value, and when it holds. */
record SeriesOverride(Amount value, Optional<Unit> per, WrittenWindow window) {
    static SeriesOverride of(SeriesException source, SeriesKind kind) {
        return new SeriesOverride(
                Amount.of(source.getValue(), kind.dimension()),
                Optional.ofNullable(source.getPer()).map(option -> WrittenSeries.perUnit(option, kind)),
                new WrittenWindow(source.getWindow()));
    }
}

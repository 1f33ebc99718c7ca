package org.psplib.energy.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Σ, in energy per slot, over every slot of the horizon. The allowed band is hard; the tariff prices the agreed one. */
public record LoadShape(String name, Band allowed, Band agreed) {
    /** Inclusive bounds on the load. */
    public record Band(Optional<Series> min, Optional<Series> max) {
        public static final Band OPEN = new Band(Optional.empty(), Optional.empty());
    }

    public List<Series> series() {
        return Stream.of(allowed.min(), allowed.max(), agreed.min(), agreed.max())
                .flatMap(Optional::stream)
                .toList();
    }
}

package org.psplib.energy.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Σ, in energy per slot, over every slot of the horizon. The allowed band is hard; the tariff prices the agreed one.
 *
 * @param meteredMax in each metering interval, the mean load is at most the mean of this
 */
public record LoadShape(String name, Band allowed, Band agreed, Optional<Series> meteredMax) {
    /** Inclusive bounds on the load. */
    public record Band(Optional<Series> min, Optional<Series> max) {
        public static final Band OPEN = new Band(Optional.empty(), Optional.empty());
    }

    public LoadShape(String name, Band allowed, Band agreed) {
        this(name, allowed, agreed, Optional.empty());
    }

    public LoadShape withAllowed(Band band) {
        return new LoadShape(name, band, agreed, meteredMax);
    }

    public LoadShape withMeteredMax(Optional<Series> limit) {
        return new LoadShape(name, allowed, agreed, limit);
    }

    public List<Series> series() {
        return Stream.of(allowed.min(), allowed.max(), agreed.min(), agreed.max(), meteredMax)
                .flatMap(Optional::stream)
                .toList();
    }
}

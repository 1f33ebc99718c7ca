package org.psplib.energy.model;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Optional;

/**
 * Ties slots to real time. A project with a clock has its energy in kWh and its peak in kW.
 *
 * @param start the moment when slot 0 begins, in the plant's time zone
 */
public record Clock(Duration slot, Optional<ZonedDateTime> start) {
    public Clock {
        if (slot.toSeconds() <= 0 || slot.toNanosPart() != 0) {
            throw new IllegalArgumentException("A slot of " + slot + " is not a positive whole number of seconds.");
        }
    }

    public Rational hoursPerSlot() {
        return Rational.of(slot.toSeconds(), 3600);
    }

    /**
     * When a slot begins. Slots of whole days follow the calendar. Shorter ones are elapsed time, so a day of 23 or 25
     * hours has fewer or more of them.
     */
    public Optional<ZonedDateTime> timeOf(long slotIndex) {
        boolean wholeDays = slot.equals(Duration.ofDays(slot.toDays()));
        return start.map(moment -> wholeDays
                ? moment.plusDays(Math.multiplyExact(slot.toDays(), slotIndex))
                : moment.plus(slot.multipliedBy(slotIndex)));
    }
}

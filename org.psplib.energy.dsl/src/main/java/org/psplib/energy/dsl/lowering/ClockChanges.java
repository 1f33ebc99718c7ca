package org.psplib.energy.dsl.lowering;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.psplib.energy.model.Clock;

/** The changes of the clocks that lie ahead of a project, which keep a wall-clock calendar from repeating exactly. */
final class ClockChanges {
    /** Dates and weekdays fall together in every way within this many years. */
    private static final int YEARS_OF_A_CYCLE = 28;

    private final ZonedDateTime start;
    private final long slotSeconds;
    private final List<ZoneOffsetTransition> changes = new ArrayList<>();

    private ClockChanges(ZonedDateTime start, long slotSeconds) {
        this.start = start;
        this.slotSeconds = slotSeconds;
        Instant end = start.plusYears(YEARS_OF_A_CYCLE).toInstant();
        ZoneRules rules = start.getZone().getRules();
        for (ZoneOffsetTransition change = rules.nextTransition(start.toInstant());
                change != null && change.getInstant().isBefore(end);
                change = rules.nextTransition(change.getInstant())) {
            changes.add(change);
        }
    }

    /** Empty where the clocks never change again, and where slots are whole days, which follow the calendar. */
    static Optional<ClockChanges> ahead(Clock clock) {
        long slotSeconds = clock.slot().toSeconds();
        return clock.start()
                .filter(start -> slotSeconds % Dates.DAY_SECONDS != 0)
                .map(start -> new ClockChanges(start, slotSeconds))
                .filter(ahead -> !ahead.changes.isEmpty());
    }

    /** The last whole slot before the first change that moves the wall clock by a part of a slot. */
    OptionalLong beforeSplitSlot() {
        return changes.stream()
                .filter(change -> change.getDuration().toSeconds() % slotSeconds != 0)
                .mapToLong(change -> (change.toEpochSecond() - start.toEpochSecond()) / slotSeconds)
                .findFirst();
    }

    /**
     * The least time between two changes, where each year has the same ones, on the same weekdays and times. Zero where
     * the zone has no such rule from the start on.
     */
    Duration shortestSeason() {
        ZoneRules rules = start.getZone().getRules();
        boolean yearly = rules.getTransitions().stream()
                        .noneMatch(change -> change.getInstant().isAfter(start.toInstant()))
                && rules.getTransitionRules().stream().allMatch(rule -> rule.getDayOfWeek() != null);
        return IntStream.range(1, yearly ? changes.size() : 0)
                .mapToObj(next -> Duration.between(
                        changes.get(next - 1).getInstant(), changes.get(next).getInstant()))
                .min(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
    }
}

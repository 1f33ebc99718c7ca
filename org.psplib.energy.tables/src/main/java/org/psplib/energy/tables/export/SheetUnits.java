package org.psplib.energy.tables.export;

import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.export.PrintedSheet.Figure;

/** A project's times and amounts as cells, and their units for the headers. Without a clock they stay in slots. */
record SheetUnits(Project project) {
    private static final int LAST_YEAR = 9999;

    Object time(long slot) {
        return project.clock()
                .filter(clock -> Math.abs(slot) < Integer.MAX_VALUE)
                .flatMap(clock -> clock.timeOf(slot))
                .filter(time -> time.getYear() > 1900 && time.getYear() <= LAST_YEAR)
                .<Object>map(time -> time)
                .orElseGet(() -> duration(slot));
    }

    Figure duration(long slots) {
        return duration(Rational.of(slots));
    }

    Figure duration(Rational slots) {
        return Figure.of(slots.times(project.hoursPerSlot()));
    }

    /** For energy in each slot. */
    Figure power(Rational load) {
        return Figure.of(load.dividedBy(project.hoursPerSlot()));
    }

    String timeHeader(String name) {
        return project.clock().flatMap(Clock::start).isPresent()
                ? name
                : name + (project.clock().isPresent() ? " (h)" : " (slot)");
    }

    String durationHeader(String name) {
        return name + (project.clock().isPresent() ? " (h)" : " (slots)");
    }

    String header(String name, String unit) {
        return project.clock().isPresent() ? name + " (" + unit + ")" : name;
    }

    String priceHeader(String name) {
        return header(
                name, project.currency().map(currency -> currency + "/kWh").orElse("per kWh"));
    }

    String moneyHeader(String name) {
        return name + project.currency().map(currency -> " (" + currency + ")").orElse("");
    }
}

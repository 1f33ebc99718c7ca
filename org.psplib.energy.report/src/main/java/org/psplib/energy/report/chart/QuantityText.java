package org.psplib.energy.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.TimeText;

/** Writes a project's quantities for people: with its units and clock times, rounded, and the same in every locale. */
public final class QuantityText {
    private static final Duration SHORT_SLOT = Duration.ofMinutes(5);

    private final Project project;
    private final TimeText times;

    private QuantityText(Project project) {
        this.project = project;
        times = new TimeText(project.clock());
    }

    public static QuantityText of(Project project) {
        return new QuantityText(project);
    }

    /** Two decimals, or four significant digits where that shows more. */
    public static String number(Rational value) {
        double size = Math.abs(value.doubleValue());
        return value.toDecimalString(
                size == 0 || size >= 10 ? 2 : Math.min(12, 3 - (int) Math.floor(Math.log10(size))));
    }

    public static String percent(Rational share) {
        String text = share.times(100).toDecimalString(2);
        return share.signum() > 0 && text.equals("0") ? "under 0.01%" : text + "%";
    }

    public static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : "%.1f s", seconds);
    }

    public static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public Optional<ZonedDateTime> moment(long slot) {
        return times.moment(slot);
    }

    public String time(long slot) {
        return times.time(slot);
    }

    public String period(long from, long to) {
        return time(from) + " to " + time(to);
    }

    String periodAndLength(Period period) {
        return period(period.from(), period.to()) + ", duration " + duration(period.length());
    }

    public String duration(long slots) {
        return times.duration(slots);
    }

    public String energy(Rational energy) {
        return with(number(energy), unitOf(Measure.ENERGY));
    }

    public String power(Rational power) {
        return with(number(power), unitOf(Measure.PEAK));
    }

    /** A load, which is energy per slot, as power. */
    public String load(Rational load) {
        return power(load.dividedBy(project.hoursPerSlot()));
    }

    public String money(Rational amount) {
        boolean cents =
                project.currency().isPresent() && amount.max(amount.negate()).compareTo(Rational.of(1, 10)) >= 0;
        return with(
                cents
                        ? new BigDecimal(amount.toDecimalString(2))
                                .setScale(2, RoundingMode.UNNECESSARY)
                                .toPlainString()
                        : number(amount),
                unitOf(Measure.COST));
    }

    public String price(Rational price) {
        return with(number(price), priceUnit());
    }

    /** Money for each unit of power. */
    String rate(Rational rate) {
        return money(rate) + (project.clock().isPresent() ? " per kW" : " per unit");
    }

    String priceUnit() {
        return project.clock().isEmpty()
                ? ""
                : project.currency().map(currency -> currency + "/kWh").orElse("per kWh");
    }

    /** A value as {@link Measures#of} gives it. */
    public String measure(Measure measure, Rational value) {
        return switch (measure) {
            case MAKESPAN, SPAN, TARDINESS -> inOneUnit(value);
            case ENERGY -> energy(value);
            case COST -> money(value);
            case PEAK -> power(value);
        };
    }

    /** A value of the objective, or a bound. Where the objective is one measure, it reads as that measure does. */
    public String objectiveValue(Rational value) {
        return soleMeasure()
                .map(measure -> measure(measure, measure.isTime() ? value.dividedBy(project.hoursPerSlot()) : value))
                .orElseGet(() -> number(value));
    }

    private Optional<Measure> soleMeasure() {
        Map<Measure, Rational> weights = project.objective().weights();
        return weights.keySet().stream().findFirst().filter(measure -> weights.equals(Map.of(measure, Rational.ONE)));
    }

    /** In hours, as a sum in the objective counts them. Outside such a sum, days or minutes where the slot suggests. */
    private String inOneUnit(Rational slots) {
        Rational hours = slots.times(project.hoursPerSlot());
        boolean inSum = soleMeasure().isEmpty()
                && project.objective().weights().keySet().stream().anyMatch(Measure::isTime);
        return project.clock()
                .map(clock -> {
                    if (!inSum && clock.slot().toSeconds() % 86_400 == 0) {
                        return number(hours.dividedBy(24)) + " d";
                    }
                    return !inSum && clock.slot().compareTo(SHORT_SLOT) < 0
                            ? number(hours.times(60)) + " min"
                            : number(hours) + " h";
                })
                .orElseGet(() -> number(slots));
    }

    /** Empty where the project counts in bare numbers. */
    String unitOf(Measure measure) {
        boolean real = project.clock().isPresent();
        return switch (measure) {
            case MAKESPAN, SPAN, TARDINESS -> real ? "h" : "";
            case ENERGY -> real ? "kWh" : "";
            case COST -> project.currency().orElse("");
            case PEAK -> real ? "kW" : "";
        };
    }

    /** Such as "minimize cost + 4 × span". */
    public String objective() {
        return project.objective().isMaximized()
                ? "maximize efficiency"
                : project.objective().weights().entrySet().stream()
                        .map(term -> (term.getValue().equals(Rational.ONE) ? "" : term.getValue() + " × ")
                                + term.getKey().label())
                        .collect(Collectors.joining(" + ", "minimize ", ""));
    }

    private static String with(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }
}

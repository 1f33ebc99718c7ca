package org.psplib.energy.dsl.lowering;

import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.HorizonSetting;
import org.psplib.energy.dsl.energy.Moment;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.energy.TimeRange;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Rational;

/** Times without a unit count slots. This warns where their author more likely meant hours, or the time of day. */
final class BareTimes {
    private static final Pattern HOUR_OF_DAY = Pattern.compile("([01]?\\d|2[0-4])(?:\\.([0-5]\\d))?");

    private final Map<EObject, Amount> bare = new LinkedHashMap<>();
    private boolean anyHasUnit;

    void note(Amount time) {
        anyHasUnit |= time.hasUnit();
        if (!time.hasUnit() && time.value().isWhole() && time.value().signum() != 0) {
            bare.put(time.source(), time);
        }
    }

    /** "8", "8.00" or "8.30" as a clock time. */
    static Optional<String> asClock(Quantity written) {
        Matcher parts = HOUR_OF_DAY.matcher(String.valueOf(written.getValue()));
        return written.getUnit() == null && parts.matches()
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "%02d:%s",
                        Integer.parseInt(parts.group(1)),
                        Objects.requireNonNullElse(parts.group(2), "00")))
                : Optional.empty();
    }

    /** To be called when all times have been read. */
    void report(TimeBase time, LoweringProblems report) {
        if (time.clock().isEmpty()) {
            return;
        }
        Set<EObject> told = report.problems().stream()
                .map(problem -> problem.place().object())
                .collect(Collectors.toSet());
        for (Amount amount : bare.values()) {
            if (!told.contains(amount.source())
                    && amount.value().compareTo(Rational.of(Limits.WHOLE_NUMBER)) <= 0
                    && amount.value().compareTo(Rational.of(-Limits.WHOLE_NUMBER)) >= 0) {
                asTimeOfDay(amount, time).or(() -> asHours(amount, time)).ifPresent(report::add);
            }
        }
    }

    private static Optional<Problem> asTimeOfDay(Amount amount, TimeBase time) {
        Clock clock = time.clock().orElseThrow();
        if (clock.start().isEmpty()
                || !(amount.source().eContainer() instanceof Moment moment)
                || moment.eContainer() instanceof HorizonSetting) {
            return Optional.empty();
        }
        TimeRange range = moment.eContainer() instanceof TimeRange around ? around : null;
        List<Moment> ends = range == null ? List.of(moment) : Arrays.asList(range.getFrom(), range.getTo());
        List<String> meant = ends.stream()
                .map(end -> end == null ? null : end.getOffset())
                .filter(Objects::nonNull)
                .flatMap(offset -> asClock(offset).stream())
                .toList();
        if (meant.size() < ends.size()
                || ends.stream().anyMatch(end -> !end.getOffset().getValue().matches("\\d+(\\.00)?"))) {
            return Optional.empty();
        }
        List<Long> slots = ends.stream()
                .map(end -> Rational.parse(end.getOffset().getValue()).longValueExact())
                .toList();
        ZonedDateTime start = clock.start().get();
        if (start.toLocalTime().equals(LocalTime.MIDNIGHT)
                && time.hoursPerSlot().equals(Rational.ONE)
                && range == null) {
            return Optional.empty();
        }
        Function<Stream<String>, String> spell =
                times -> times.collect(Collectors.joining(" to ", range == null ? "" : "from ", ""));
        Place place = Place.of(range == null ? moment : range);
        String elapsed = spell.apply(slots.stream().map(time::spell));
        return Optional.of(Problem.warning(
                        place,
                        IssueCodes.BARE_TIME,
                        "A bare number counts slots from the start, so this is "
                                + spell.apply(slots.stream().map(slot -> time.dateOf(slot, moment)))
                                + ". For the time of day write " + spell.apply(meant.stream()) + ", or else " + elapsed
                                + ".")
                .withData(List.of(spell.apply(meant.stream()), elapsed)));
    }

    private Optional<Problem> asHours(Amount amount, TimeBase time) {
        if (!anyHasUnit || time.hoursPerSlot().equals(Rational.ONE)) {
            return Optional.empty();
        }
        String suffix = amount.source() instanceof Quantity term && term.isEach() ? " each" : "";
        String elapsed = time.spell(amount.value().longValueExact());
        return Optional.of(Problem.warning(
                        Place.of(amount.source()),
                        IssueCodes.BARE_TIME,
                        "This time has no unit, though others have, so it counts slots and comes to " + elapsed
                                + ". Write " + amount.value() + " h or " + elapsed + ".")
                .withData(List.of(amount.value() + " h" + suffix, elapsed + suffix)));
    }
}

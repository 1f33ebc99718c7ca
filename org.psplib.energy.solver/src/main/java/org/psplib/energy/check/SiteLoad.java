package org.psplib.energy.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Warmup;

/** What a schedule makes the site draw, in energy per slot. The work depends on the changes, not on the slots. */
@Internal
public final class SiteLoad {
    /** What draws energy because of the schedule. */
    public enum Draw {
        WORK,
        IDLE,
        WARMUP,
        OVERHEAD
    }

    /**
     * The metering interval on which a demand charge is reckoned: the first with the largest mean in its window.
     *
     * @param power that mean, as power
     * @param amount what is paid; zero where the power stays within the floor
     */
    public record ChargedPeak(DemandCharge charge, Period interval, Rational power, Rational amount) {}

    private final Project project;
    private final Schedule schedule;
    private final List<MachineTimeline> machines;
    private final long makespan;
    private final Steps net;
    private final Steps metered;

    public SiteLoad(Project project, Schedule schedule) {
        this.project = project;
        this.schedule = schedule;
        machines = MachineTimeline.all(project, schedule);
        makespan = IntStream.range(0, project.size())
                .mapToLong(activity -> schedule.finishIn(project, activity))
                .max()
                .orElse(0);
        Steps sum = new Steps();
        for (Draw draw : Draw.values()) {
            addTo(sum, draw);
        }
        Period horizon = new Period(0, project.horizon().orElse(0));
        sum.add(0, project.site().baseLoad(), horizon);
        sum.add(0, project.site().generation().map(Rational::negate), horizon);
        net = sum.accumulate();
        metered = net.means(project.site().meteringSlots());
    }

    /** What crosses the meter: every draw, plus the base load, minus the generation. */
    public Steps net() {
        return net;
    }

    /** The mean of the net load in each metering interval. */
    public Steps metered() {
        return metered;
    }

    public Steps of(Draw draw) {
        Steps load = new Steps();
        addTo(load, draw);
        return load.accumulate();
    }

    public Rational energy(Draw draw) {
        return switch (draw) {
            case WORK ->
                sum(IntStream.range(0, project.size())
                        .mapToObj(activity -> schedule.modeIn(project, activity).energy()));
            case IDLE -> sum(machines.stream().map(machine -> idleLoad(machine).times(slots(machine.idle()))));
            case WARMUP ->
                sum(machines.stream().map(machine -> warmupLoad(machine).times(slots(machine.warmups()))));
            case OVERHEAD -> project.site().overhead().times(makespan);
        };
    }

    /** The energy that the schedule decides: that of every draw. */
    public Rational energy() {
        return sum(Stream.of(Draw.values()).map(this::energy));
    }

    /** The resources with downtime that have any work. */
    public List<MachineTimeline> machines() {
        return machines;
    }

    /** One for each demand charge in whose window an interval begins. */
    public List<ChargedPeak> chargedPeaks() {
        return project.tariff().stream()
                .flatMap(tariff -> tariff.demandCharges().stream())
                .flatMap(charge -> peakOf(charge).stream())
                .toList();
    }

    long makespan() {
        return makespan;
    }

    private Optional<ChargedPeak> peakOf(DemandCharge charge) {
        long length = project.site().meteringSlots();
        OptionalLong highest = OptionalLong.empty();
        for (Period stretch :
                metered.stretches(List.of(charge.window()), project.horizon().orElseThrow())) {
            long begin = stretch.from() + Math.floorMod(-stretch.from(), length);
            if (begin < stretch.to()
                    && charge.countsIntervalAt(begin)
                    && (highest.isEmpty() || metered.at(begin).compareTo(metered.at(highest.getAsLong())) > 0)) {
                highest = OptionalLong.of(begin);
            }
        }
        return highest.stream()
                .mapToObj(begin -> {
                    Rational power = metered.at(begin).dividedBy(project.hoursPerSlot());
                    Rational amount =
                            power.minus(charge.floor()).max(Rational.ZERO).times(charge.rate());
                    return new ChargedPeak(charge, new Period(begin, begin + length), power, amount);
                })
                .findFirst();
    }

    private void addTo(Steps load, Draw draw) {
        switch (draw) {
            case WORK -> IntStream.range(0, project.size()).forEach(activity -> addWork(load, activity));
            case IDLE -> machines.forEach(machine -> machine.idle().forEach(gap -> load.add(gap, idleLoad(machine))));
            case WARMUP ->
                machines.forEach(machine -> machine.warmups().forEach(one -> load.add(one, warmupLoad(machine))));
            case OVERHEAD -> load.add(0, makespan, project.site().overhead());
        }
    }

    private void addWork(Steps load, int activity) {
        Series loads = schedule.modeIn(project, activity).loads();
        long done = 0;
        for (Period work : schedule.workIn(project, activity)) {
            load.add(work.from(), loads, new Period(done, done + work.length()));
            done += work.length();
        }
    }

    private Rational idleLoad(MachineTimeline machine) {
        return project.resources().get(machine.resource()).downtime().idleLoad();
    }

    private Rational warmupLoad(MachineTimeline machine) {
        return project.resources()
                .get(machine.resource())
                .downtime()
                .warmup()
                .map(Warmup::load)
                .orElse(Rational.ZERO);
    }

    private static long slots(List<Period> periods) {
        return periods.stream().mapToLong(Period::length).sum();
    }

    private static Rational sum(Stream<Rational> values) {
        return values.reduce(Rational.ZERO, Rational::plus);
    }
}

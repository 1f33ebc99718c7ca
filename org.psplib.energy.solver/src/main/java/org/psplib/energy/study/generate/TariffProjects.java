package org.psplib.energy.study.generate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

/**
 * Random projects of Torrent-Fontbona and López's kind: machines with skills, hourly prices and a load shape. The
 * horizon and the allowed load leave room for one known schedule, so every project is feasible.
 */
public final class TariffProjects {
    private static final List<String> SKILLS = List.of("cutting", "turning", "welding", "coating");
    private static final int MOST_MACHINES = 100;
    private static final int HOURS_A_DAY = 24;
    /** Thousandths per kWh: a cheap night, a morning peak, a solar dip and an evening peak. */
    private static final List<Integer> DAY = List.of(
            70, 62, 58, 56, 60, 72, 105, 140, 150, 120, 85, 50, 20, 5, 15, 45, 90, 145, 190, 205, 170, 130, 100, 80);

    private final Random random;
    private final List<Resource> machines = new ArrayList<>();
    private final List<Activity> activities = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    private TariffProjects(long seed) {
        random = Seeds.random(seed);
    }

    public static Project generate(String name, int activities, int machines, long seed) {
        Design.require("The number of activities", Rational.of(activities), 1, Design.MOST_ACTIVITIES);
        Design.require("The number of machines", Rational.of(machines), 1, MOST_MACHINES);
        TariffProjects generator = new TariffProjects(seed);
        int skills = Math.min(SKILLS.size(), machines);
        IntStream.range(0, machines).forEach(machine -> generator.addMachine(machine, skills));
        IntStream.range(0, activities).forEach(activity -> generator.addActivity(activity, skills));
        return generator.project(name);
    }

    private void addMachine(int index, int skills) {
        List<String> own = IntStream.of(index % skills, random.nextInt(skills))
                .distinct()
                .sorted()
                .mapToObj(SKILLS::get)
                .toList();
        machines.add(Resource.machine("M" + (index + 1), own));
    }

    /** The quicker a machine does the work, the more energy it takes. */
    private void addActivity(int index, int skills) {
        String skill = SKILLS.get(random.nextInt(skills));
        int work = 10 + random.nextInt(21);
        List<Mode> modes = new ArrayList<>();
        for (int machine = 0; machine < machines.size(); machine++) {
            if (machines.get(machine).skills().contains(skill)) {
                int hours = 1 + random.nextInt(4);
                long power = Math.max(1, work * (120 - 15 * hours + random.nextInt(30)) / (100 * hours));
                modes.add(new Mode(
                        machines.get(machine).name(),
                        hours,
                        Rational.of(power * hours),
                        Rational.of(1 + random.nextInt(4)),
                        List.of(new Demand(machine, 1))));
            }
        }
        activities.add(Activity.of("A" + (index + 1), modes));
        if (index > 0 && random.nextInt(4) > 0) {
            links.add(Link.finishToStart(random.nextInt(index), index));
        }
    }

    private Project project(String name) {
        List<Long> load = greedyLoad();
        int horizon = (load.size() * 3 / 2 + HOURS_A_DAY) / HOURS_A_DAY * HOURS_A_DAY;
        long allowed = Math.max(
                Collections.max(load),
                activities.stream()
                        .flatMap(activity -> activity.modes().stream())
                        .mapToLong(mode -> mode.load().longValueExact())
                        .max()
                        .orElseThrow());
        List<Rational> prices = new ArrayList<>();
        List<Rational> agreed = new ArrayList<>();
        for (int slot = 0; slot < horizon; slot++) {
            int hour = slot % HOURS_A_DAY;
            prices.add(Rational.of(DAY.get(hour) + random.nextInt(31) - 15, 1000));
            agreed.add(Rational.of(Math.max(3, allowed * (hour >= 18 && hour < 22 ? 35 : 60) / 100)));
        }
        LoadShape shape = new LoadShape(
                "Contract",
                new LoadShape.Band(Optional.empty(), Optional.of(Series.constant(Math.max(3, allowed)))),
                new LoadShape.Band(Optional.of(Series.constant(2)), Optional.of(Series.perSlot(agreed))));
        return Project.builder(name)
                .resources(machines)
                .activities(activities)
                .links(links)
                .clock(Optional.of(new Clock(Duration.ofHours(1), Optional.empty())))
                .horizon(OptionalLong.of(horizon))
                .tariff(Optional.of(new Tariff("DayAhead", Series.perSlot(prices), penalty(5), penalty(20))))
                .loadShape(Optional.of(shape))
                .objective(Objective.minimize(Map.of(
                        Measure.SPAN, Rational.of(3, 10),
                        Measure.ENERGY, Rational.of(1, 10),
                        Measure.COST, Rational.of(6, 10))))
                .build();
    }

    private static Tariff.Penalty penalty(int surchargeCents) {
        return new Tariff.Penalty(
                Series.constant(Rational.of(surchargeCents, 100)), Series.constant(Rational.of(1, 2)));
    }

    /** The load in each slot when each activity in turn goes to the machine that finishes it first. */
    private List<Long> greedyLoad() {
        long[] free = new long[machines.size()];
        long[] finish = new long[activities.size()];
        Map<Integer, Integer> predecessor = links.stream().collect(Collectors.toMap(Link::to, Link::from));
        List<Long> load = new ArrayList<>();
        for (int activity = 0; activity < finish.length; activity++) {
            Integer before = predecessor.get(activity);
            long earliest = before == null ? 0 : finish[before];
            ToLongFunction<Mode> end =
                    mode -> Math.max(earliest, free[mode.demands().get(0).resource()]) + mode.duration();
            Mode mode = Collections.min(activities.get(activity).modes(), Comparator.comparingLong(end));
            finish[activity] = end.applyAsLong(mode);
            free[mode.demands().get(0).resource()] = finish[activity];
            while (load.size() < finish[activity]) {
                load.add(0L);
            }
            for (int slot = (int) (finish[activity] - mode.duration()); slot < finish[activity]; slot++) {
                load.set(slot, load.get(slot) + mode.load().longValueExact());
            }
        }
        return load;
    }
}

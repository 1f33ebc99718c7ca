package org.psplib.energy.benchmarks.sets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Tariff;

/**
 * Ham's job shops and flexible job shops under hourly prices. Every machine idles from the start until the makespan, so
 * idle power is overhead here, and an operation draws only what it needs beyond it.
 */
final class TariffShops {
    /** The authors' prices for the hours of each day; their models hold them, and not their data files. */
    private static final List<Rational> PRICES = NestedNumbers.parse(
                    "26 26 27 26 26 29 36 46 44 39 53 47 42 42 40 39 48 67 78 80 81 73 63 48")
            .values();

    private static final Rational COMMON_POWER = Rational.of(5);
    private static final Rational FLEXIBLE_COMMON_POWER = Rational.ONE;
    private static final int FLEXIBLE_HORIZON = 240;
    /** The flexible shops minimise the makespan first, and then the cost. */
    private static final Rational MAKESPAN_WEIGHT = Rational.of(1_000_000);

    private final SetFiles files;
    private final String name;
    private final boolean flexible;
    private final String data;
    private final List<Rational> idle;
    private final List<Activity> operations = new ArrayList<>();
    private final ProjectBuilder builder;

    TariffShops(SetFiles files, String name) throws IOException {
        this.files = files;
        this.name = name;
        flexible = !name.matches("(E|swv)\\d+");
        data = files.text(name + (flexible ? "" : "e") + ".dat").replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", "");
        idle = field("pidle").values().stream()
                .map(power -> power.dividedBy(flexible ? 10 : 1))
                .toList();
        builder = Project.builder(name);
    }

    Project project() throws IOException {
        Rational overhead = idle.stream().reduce(flexible ? FLEXIBLE_COMMON_POWER : COMMON_POWER, Rational::plus);
        if (flexible) {
            readFlexible();
        } else {
            readClassic();
        }
        int horizon = flexible ? FLEXIBLE_HORIZON : lastUsefulEnd(overhead);
        addMachines(horizon);
        Series prices = Series.perSlot(
                IntStream.range(0, horizon).mapToObj(TariffShops::price).toList());
        return builder.activities(operations)
                .horizon(OptionalLong.of(horizon))
                .site(new Site(Series.ZERO, Series.ZERO, overhead, 1))
                .tariff(Optional.of(Tariff.of("prices", prices)))
                .objective(Objective.minimize(Map.of(
                        Measure.COST, Rational.ONE, Measure.MAKESPAN, flexible ? MAKESPAN_WEIGHT : Rational.ZERO)))
                .build();
    }

    /** A tuple holds the job, the place in it, the machine and the duration, and last the power. */
    private void readClassic() {
        for (NestedNumbers tuple : field("Ops").items().stream()
                .sorted(Comparator.<NestedNumbers>comparingInt(one -> one.at(0).whole())
                        .thenComparingInt(one -> one.at(1).whole()))
                .toList()) {
            Rational power = tuple.at(tuple.items().size() - 1).value();
            add(
                    tuple.at(0).whole(),
                    tuple.at(1).whole(),
                    List.of(mode(tuple.at(2).whole() - 1, tuple.at(3).whole(), power)));
        }
    }

    /** The arrays go by machine, job and place. Fattahi's durations are in tenths of an hour, and are rounded. */
    private void readFlexible() {
        NestedNumbers able = field("x");
        NestedNumbers times = field("ptime");
        NestedNumbers powers = field("power1");
        for (int job = 0; job < field("nbJobs").whole(); job++) {
            for (int place = 0; place < field("nbProcess").whole(); place++) {
                List<Mode> modes = new ArrayList<>();
                for (int machine = 0; machine < field("nbMchs").whole(); machine++) {
                    if (able.at(machine, job, place).whole() == 1) {
                        int time = times.at(machine, job, place).whole();
                        long hours = name.startsWith("Behnke") ? time : Math.round(time / 10.0);
                        long tenths = Math.round(
                                10 * powers.at(machine, job, place).value().doubleValue());
                        modes.add(mode(machine, hours, Rational.of(tenths, 10)));
                    }
                }
                add(job + 1, place + 1, modes);
            }
        }
    }

    private void add(int job, int place, List<Mode> modes) {
        if (place > 1) {
            builder.add(Link.finishToStart(operations.size() - 1, operations.size()));
        }
        operations.add(Activity.of("j" + job + "o" + place, modes));
    }

    /** In the flexible shops each machine is down once, at times that only the authors' logs give. */
    private void addMachines(int horizon) throws IOException {
        List<List<String>> downtimes = flexible
                ? files.table("downtimes.csv", "instance", "machine", "from", "to").stream()
                        .filter(row -> row.get(0).equals(name))
                        .toList()
                : List.of();
        if (flexible && downtimes.isEmpty()) {
            throw new IOException("downtimes.csv has no row for " + name + ". Add its machines' downtimes.");
        }
        for (int machine = 1; machine <= idle.size(); machine++) {
            List<Rational> capacity = new ArrayList<>(Collections.nCopies(horizon + 1, Rational.ONE));
            for (List<String> row : downtimes) {
                if (Integer.parseInt(row.get(1)) == machine) {
                    IntStream.range(
                                    Math.max(0, Integer.parseInt(row.get(2))),
                                    Math.min(horizon, Integer.parseInt(row.get(3))))
                            .forEach(hour -> capacity.set(hour, Rational.ZERO));
                }
            }
            builder.add(Resource.renewable("m" + machine, Series.perSlot(capacity)));
        }
    }

    /** A schedule that ends later pays more than the published one, even with all its work at the lowest price. */
    private int lastUsefulEnd(Rational overhead) {
        Rational least = operations.stream()
                .map(operation -> operation.modes().get(0).energy())
                .reduce(Rational.ZERO, Rational::plus)
                .times(Collections.min(PRICES));
        int end = -1;
        while (least.compareTo(files.published(name)) <= 0) {
            least = least.plus(overhead.times(price(++end)));
        }
        return end;
    }

    private Mode mode(int machine, long duration, Rational power) {
        return MachineSets.mode(machine, duration, Series.constant(power.minus(idle.get(machine))));
    }

    private NestedNumbers field(String label) {
        return NestedNumbers.after(label, ';', data);
    }

    private static Rational price(int hour) {
        return PRICES.get(hour % PRICES.size());
    }
}

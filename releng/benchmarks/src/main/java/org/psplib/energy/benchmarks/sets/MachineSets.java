package org.psplib.energy.benchmarks.sets;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.LoadShape;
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

/** The sets of independent jobs. Each machine is a resource of its own, as in the authors' files. */
final class MachineSets {
    /** The files of {@code pv-parallel} print fractions such as thirds as decimals. Their denominators divide this. */
    private static final long PRINTED_DENOMINATOR = 36_000;

    private static final int QUARTER_HOURS_A_DAY = 96;

    private MachineSets() {}

    /** {@code tou7_h30} is instance 7 with the makespan at most 30. */
    static Project timeOfUse(SetFiles files, String name) throws IOException {
        NestedNumbers key = NestedNumbers.parse(name);
        int number = key.at(0).whole();
        List<Rational> rates =
                NestedNumbers.parse(files.text("Data_e" + number + ".txt")).values();
        ProjectBuilder builder = onMachines(name, rates.size(), key.at(1).whole());
        int job = 0;
        for (Rational duration :
                NestedNumbers.parse(files.text("Data_p" + number + ".txt")).values()) {
            builder.add(job(
                    ++job,
                    rates.stream()
                            .map(rate -> Collections.nCopies((int) duration.longValueExact(), rate))
                            .toList()));
        }
        Series prices = Series.perSlot(
                NestedNumbers.parse(files.text("Data_c" + number + ".txt")).values());
        return builder.tariff(Optional.of(Tariff.of("prices", prices))).build();
    }

    /** {@code fixed7} and {@code variable7} are instance 7 with its two kinds of consumption. */
    static Project photovoltaic(SetFiles files, String name) throws IOException {
        int number = NestedNumbers.parse(name).whole();
        String base = files.text("instance_" + number + ".txt");
        Function<String, NestedNumbers> field = label -> NestedNumbers.after(label, '\n', base);
        Function<String, Series> series = label -> Series.perSlot(fractions(field.apply(label)));
        ProjectBuilder builder = onMachines(
                name,
                field.apply("Number of machines").whole(),
                field.apply("Time horizon").whole());
        String consumption = files.text(name.replaceAll("\\d", "") + "_" + number + ".txt");
        int job = 0;
        for (NestedNumbers byMachine :
                NestedNumbers.after("Energy consumption", '\n', consumption).items()) {
            builder.add(job(
                    ++job,
                    byMachine.items().stream().map(MachineSets::fractions).toList()));
        }
        Series panels = series.apply("Energy from panels");
        // The budget limits what the machines draw, and a load shape what crosses the meter.
        Rational budget = fractions(field.apply("Energy budget")).get(0);
        LoadShape.Band allowed = new LoadShape.Band(Optional.empty(), Optional.of(panels.map(budget::minus)));
        return builder.site(new Site(Series.ZERO, panels, Rational.ZERO, 1))
                .loadShape(Optional.of(new LoadShape("budget", allowed, LoadShape.Band.OPEN)))
                .tariff(Optional.of(new Tariff(
                        "prices",
                        series.apply("Cost of energy"),
                        Tariff.Penalty.NONE,
                        Tariff.Penalty.NONE,
                        Series.ZERO,
                        series.apply("Revenue of energy"),
                        List.of())))
                .build();
    }

    /** After the heading come a line of powers for each job, the own generation, and the grid's carbon per kWh. */
    static Project carbon(SetFiles files, String name) throws IOException {
        List<NestedNumbers> lines = files.text("CAS-PFSP-" + name + ".cas")
                .lines()
                .map(NestedNumbers::parse)
                .toList();
        int jobs = lines.get(0).at(2).whole();
        ProjectBuilder builder =
                onMachines(name, 1, QUARTER_HOURS_A_DAY * lines.get(0).at(1).whole());
        for (int job = 1; job <= jobs; job++) {
            builder.add(job(job, List.of(lines.get(job).values())));
        }
        Series perQuarterHour = Series.perSlot(lines.get(jobs + 2).values()).map(carbon -> carbon.dividedBy(4));
        return builder.site(
                        new Site(Series.ZERO, Series.perSlot(lines.get(jobs + 1).values()), Rational.ZERO, 1))
                .tariff(Optional.of(Tariff.of("carbon", perQuarterHour)))
                .build();
    }

    /** Each job has one operation on a given machine. */
    static Project metered(SetFiles files, String name) throws IOException {
        JsonObject data = JsonParser.parseString(files.text(name + ".json")).getAsJsonObject();
        int interval = data.get("LengthMeteringInterval").getAsInt();
        int intervals = (data.get("Horizon").getAsInt() + interval - 1) / interval;
        ProjectBuilder builder =
                onMachines("limits" + name, data.get("NumMachines").getAsInt(), intervals * interval);
        int job = 0;
        for (JsonElement entry : data.getAsJsonArray("Jobs")) {
            JsonObject work =
                    entry.getAsJsonObject().getAsJsonArray("Operations").get(0).getAsJsonObject();
            Rational power = Rational.of(work.get("PowerConsumption").getAsBigDecimal());
            builder.add(Activity.of(
                    "j" + ++job,
                    List.of(mode(
                            work.get("MachineIndex").getAsInt(),
                            work.get("ProcessingTime").getAsInt(),
                            Series.constant(power)))));
        }
        Series limit = Series.constant(
                Rational.of(data.get("EnergyLimit").getAsBigDecimal()).dividedBy(interval));
        return builder.site(new Site(Series.ZERO, Series.ZERO, Rational.ZERO, interval))
                .loadShape(Optional.of(
                        new LoadShape("limit", LoadShape.Band.OPEN, LoadShape.Band.OPEN, Optional.of(limit))))
                .objective(Objective.MAKESPAN)
                .build();
    }

    static Mode mode(int machine, long duration, Series loads) {
        Mode idle =
                new Mode("on" + (machine + 1), duration, Rational.ZERO, Rational.ZERO, List.of(new Demand(machine, 1)));
        return idle.withLoads(loads);
    }

    private static ProjectBuilder onMachines(String name, int machines, int horizon) {
        ProjectBuilder builder =
                Project.builder(name).horizon(OptionalLong.of(horizon)).objective(Objective.minimize(Measure.COST));
        IntStream.rangeClosed(1, machines).forEach(machine -> builder.add(Resource.renewable("m" + machine, 1)));
        return builder;
    }

    private static Activity job(int number, List<List<Rational>> loadsByMachine) {
        return Activity.of(
                "j" + number,
                IntStream.range(0, loadsByMachine.size())
                        .mapToObj(machine -> mode(
                                machine,
                                loadsByMachine.get(machine).size(),
                                Series.perSlot(loadsByMachine.get(machine))))
                        .toList());
    }

    private static List<Rational> fractions(NestedNumbers printed) {
        return printed.values().stream()
                .map(value -> {
                    double parts = value.doubleValue() * PRINTED_DENOMINATOR;
                    if (Math.abs(parts - Math.rint(parts)) > 1e-3) {
                        throw new IllegalArgumentException(value + " is no multiple of 1/" + PRINTED_DENOMINATOR);
                    }
                    return Rational.of(Math.round(parts), PRINTED_DENOMINATOR);
                })
                .toList();
    }
}

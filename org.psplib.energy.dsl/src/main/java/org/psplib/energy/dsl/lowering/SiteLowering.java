package org.psplib.energy.dsl.lowering;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.psplib.energy.dsl.energy.BaseLoad;
import org.psplib.energy.dsl.energy.Generation;
import org.psplib.energy.dsl.energy.HorizonSetting;
import org.psplib.energy.dsl.energy.Metering;
import org.psplib.energy.dsl.energy.Overhead;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;

/** Makes what crosses the meter beside the work. */
final class SiteLowering {
    private final Scenario scenario;
    private final TimeBase time;
    private final UnitConversion units;
    private final SeriesLowering series;
    private final OptionalLong horizon;

    SiteLowering(Scenario scenario, TimeBase time, UnitConversion units, SeriesLowering series, OptionalLong horizon) {
        this.scenario = scenario;
        this.time = time;
        this.units = units;
        this.series = series;
        this.horizon = horizon;
    }

    Site site(LoweringProblems report) {
        return new Site(
                scenario.setting(BaseLoad.class)
                        .flatMap(load -> report.attempt(() -> flow(load, load.getSeries(), "A base load")))
                        .orElse(Series.ZERO),
                scenario.setting(Generation.class)
                        .flatMap(own -> report.attempt(() -> flow(own, own.getSeries(), "Generation")))
                        .orElse(Series.ZERO),
                scenario.setting(Overhead.class)
                        .flatMap(overhead ->
                                report.attempt(() -> units.load(Amount.of(overhead.getAmount(), Unit.Dimension.POWER))))
                        .orElse(Rational.ZERO),
                scenario.setting(Metering.class)
                        .flatMap(metering -> report.attempt(() -> interval(metering)))
                        .orElse(1L));
    }

    private Series flow(ProjectStatement statement, org.psplib.energy.dsl.energy.Series written, String what) {
        TariffLowering.requireHorizon(scenario, horizon, statement, what);
        return series.lower(new WrittenSeries(written), horizon);
    }

    private long interval(Metering metering) {
        long slots = time.length(metering.getLength());
        if (slots < 1 || slots > Limits.PRICED_SLOTS) {
            throw Rejection.at(
                    metering.getLength(),
                    IssueCodes.BAD_NUMBER,
                    "A metering interval lasts from 1 to " + Limits.PRICED_SLOTS + " slots. Choose such a length.");
        }
        if (slots == 1) {
            return slots;
        }
        TariffLowering.requireHorizon(scenario, horizon, metering, "Metering");
        long rest = horizon.orElseThrow() % slots;
        if (rest != 0) {
            long shorter = horizon.orElseThrow() - rest;
            List<String> fitting = Stream.of(shorter + slots, shorter)
                    .filter(end -> end > 0)
                    .map(time::spell)
                    .toList();
            throw Rejection.of(Problem.error(
                            Place.of(scenario.setting(HorizonSetting.class)
                                    .orElseThrow()
                                    .getEnd()),
                            IssueCodes.NOT_WHOLE_INTERVALS,
                            "The horizon is no whole number of metering intervals of " + time.spell(slots) + ". Write "
                                    + String.join(" or ", fitting) + ".")
                    .withData(fitting));
        }
        return slots;
    }
}

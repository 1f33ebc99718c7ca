package org.psplib.energy.dsl.lowering;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.Charge;
import org.psplib.energy.dsl.energy.DemandChargeSetting;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Fee;
import org.psplib.energy.dsl.energy.FeedIn;
import org.psplib.energy.dsl.energy.HorizonSetting;
import org.psplib.energy.dsl.energy.LoadBound;
import org.psplib.energy.dsl.energy.LoadShapeBody;
import org.psplib.energy.dsl.energy.LoadShapeDecl;
import org.psplib.energy.dsl.energy.LoadShapeSetting;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.Penalty;
import org.psplib.energy.dsl.energy.PerOption;
import org.psplib.energy.dsl.energy.Price;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.energy.TariffBody;
import org.psplib.energy.dsl.energy.TariffDecl;
import org.psplib.energy.dsl.energy.TariffSetting;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

/** Makes the tariff and the load shape of a project. */
final class TariffLowering {
    private final Scenario scenario;
    private final Declarations declarations;
    private final SeriesLowering series;
    private final LoweringProblems report;
    private final OptionalLong horizon;
    private final AmbiguousPrices prices = new AmbiguousPrices();
    private final UnitConversion units;

    TariffLowering(
            Scenario scenario,
            Declarations declarations,
            SeriesLowering series,
            UnitConversion units,
            LoweringProblems report,
            OptionalLong horizon) {
        this.scenario = scenario;
        this.declarations = declarations;
        this.series = series;
        this.units = units;
        this.report = report;
        this.horizon = horizon;
    }

    static Optional<LoadShapeBody> bodyOf(LoadShapeSetting setting, Declarations declarations) {
        return Optional.ofNullable(setting.getBody())
                .or(() -> declarations
                        .named(setting, EnergyPackage.Literals.LOAD_SHAPE_DECL)
                        .map(declared -> ((LoadShapeDecl) declared).getBody()));
    }

    Optional<Tariff> tariff() {
        Optional<Tariff> tariff =
                scenario.setting(TariffSetting.class).flatMap(setting -> report.attempt(() -> tariff(setting)));
        prices.problems(units.currency()).forEach(report::add);
        return tariff;
    }

    Optional<LoadShape> loadShape() {
        return scenario.setting(LoadShapeSetting.class).flatMap(setting -> report.attempt(() -> loadShape(setting)));
    }

    private Tariff tariff(TariffSetting setting) {
        requireHorizon(scenario, horizon, setting, "A tariff");
        TariffBody body = Optional.ofNullable(setting.getBody())
                .or(() -> declarations
                        .named(setting, EnergyPackage.Literals.TARIFF_DECL)
                        .map(declared -> ((TariffDecl) declared).getBody()))
                .orElseThrow(Rejection::silent);
        return new Tariff(
                nameOf(body),
                stated(body, Price.class, Price::getSeries),
                penalty(body, false),
                penalty(body, true),
                stated(body, Fee.class, Fee::getSeries),
                stated(body, FeedIn.class, FeedIn::getSeries),
                EcoreUtil2.typeSelect(body.getStatements(), DemandChargeSetting.class).stream()
                        .flatMap(charge -> report.attempt(() -> demandCharge(charge)).stream())
                        .toList());
    }

    private <T> Series stated(TariffBody body, Class<T> kind, Function<T, org.psplib.energy.dsl.energy.Series> values) {
        return Sources.first(body.getStatements(), kind)
                .flatMap(statement -> lower(() -> new WrittenSeries(
                        values.apply(statement), units.currency().stream().toList())))
                .orElse(Series.ZERO);
    }

    private DemandCharge demandCharge(DemandChargeSetting charge) {
        Rational rate =
                units.money(Amount.of(charge.getRate(), Unit.Dimension.MONEY).notNegative());
        PerOption per = charge.getPer();
        Unit unit = per == null
                ? Unit.KILOWATT
                : Unit.required(
                        Rejection.unlessMissing(per.getUnit()),
                        Unit.Dimension.POWER,
                        () -> Place.of(per, EnergyPackage.Literals.PER_OPTION__UNIT));
        return new DemandCharge(
                units.perPower(rate, unit, charge),
                charge.getFloor() == null
                        ? Rational.ZERO
                        : units.power(Amount.of(charge.getFloor(), Unit.Dimension.POWER)),
                charge.getWindow().isEmpty() ? DemandCharge.ALWAYS : series.indicator(charge.getWindow(), horizon));
    }

    private Tariff.Penalty penalty(TariffBody body, boolean above) {
        List<Charge> charges = EcoreUtil2.typeSelect(body.getStatements(), Penalty.class).stream()
                .filter(penalty -> penalty.isAbove() == above)
                .flatMap(penalty -> penalty.getCharges().stream())
                .toList();
        return new Tariff.Penalty(charge(charges, false), charge(charges, true));
    }

    private Series charge(List<Charge> charges, boolean fine) {
        return charges.stream()
                .filter(charge -> charge.isFine() == fine)
                .findFirst()
                .flatMap(charge -> lower(() -> new WrittenSeries(
                        charge.getSeries(), units.currency().stream().toList())))
                .orElse(Series.constant(0));
    }

    private LoadShape loadShape(LoadShapeSetting setting) {
        requireHorizon(scenario, horizon, setting, "A load shape");
        LoadShapeBody body = bodyOf(setting, declarations).orElseThrow(Rejection::silent);
        return new LoadShape(
                nameOf(body),
                new LoadShape.Band(bound(body, false, false), bound(body, false, true)),
                new LoadShape.Band(bound(body, true, false), bound(body, true, true)),
                body.getBounds().stream()
                        .filter(LoadBound::isMetered)
                        .findFirst()
                        .flatMap(bound -> lower(() -> new WrittenSeries(bound.getSeries()))));
    }

    private Optional<Series> bound(LoadShapeBody body, boolean agreed, boolean upper) {
        return body.getBounds().stream()
                .filter(bound -> !bound.isMetered() && bound.isAgreed() == agreed && bound.isUpper() == upper)
                .findFirst()
                .flatMap(bound -> lower(() -> new WrittenSeries(bound.getSeries())));
    }

    private Optional<Series> lower(Supplier<WrittenSeries> written) {
        return report.attempt(() -> {
            WrittenSeries read = written.get();
            Series lowered = series.lower(read, horizon);
            prices.note(read, lowered);
            return lowered;
        });
    }

    /** One that is written inside a project bears the project's name. */
    private static String nameOf(EObject body) {
        return Objects.requireNonNullElse(
                EcoreUtil2.getContainerOfType(body, Named.class).getName(), "");
    }

    /** For what holds slot by slot, and so needs a horizon that is stated and not too long. */
    static void requireHorizon(Scenario scenario, OptionalLong horizon, ProjectStatement setting, String what) {
        Optional<HorizonSetting> stated = scenario.setting(HorizonSetting.class);
        if (stated.isEmpty()) {
            throw Rejection.of(Problem.error(
                    Place.ofKeyword(setting),
                    IssueCodes.MISSING_HORIZON,
                    what + " holds up to the project's horizon, and there is none. Add one, as in: horizon 24."));
        }
        if (horizon.orElseThrow(Rejection::silent) > Limits.PRICED_SLOTS) {
            throw Rejection.at(
                    stated.get().getEnd(),
                    IssueCodes.TOO_LARGE,
                    "Under a tariff, load shape, base load, generation or metering the horizon has a limit of "
                            + Limits.PRICED_SLOTS + " slots. Shorten it or lengthen the slot.");
        }
    }
}

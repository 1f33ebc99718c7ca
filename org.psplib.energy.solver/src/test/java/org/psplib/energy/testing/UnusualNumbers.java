package org.psplib.energy.testing;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.model.Warmup;

/** Gives a project numbers of the kinds that break solvers, and keeps its structure. */
public final class UnusualNumbers {
    private UnusualNumbers() {}

    /** Each load grows by less than 1, with this many decimals, as a metered figure would. Limits stay round. */
    public static Project withDecimals(Project project, int decimals, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return withLoads(project, load -> {
            BigDecimal digits = BigDecimal.ZERO;
            for (int place = 1; place <= decimals && load.signum() > 0; place++) {
                digits = digits.add(BigDecimal.valueOf(random.nextInt(10), place));
            }
            return Rational.of(load.times(4).floor().longValueExact(), 4).plus(Rational.of(digits));
        });
    }

    /** Every energy, every limit on energy and every fine, times this power of ten. */
    public static Project timesPowerOfTen(Project project, int exponent) {
        Rational factor = Rational.of(BigDecimal.ONE.scaleByPowerOfTen(exponent));
        UnaryOperator<Rational> scale = factor::times;
        return withLoads(project, scale).toBuilder()
                .energyBudget(project.energyBudget().map(scale))
                .costCap(project.costCap().map(scale))
                .tariff(project.tariff().map(tariff -> scaled(tariff, scale)))
                .loadShape(project.loadShape()
                        .map(shape -> new LoadShape(
                                shape.name(),
                                scaled(shape.allowed(), scale),
                                scaled(shape.agreed(), scale),
                                shape.meteredMax().map(limit -> limit.map(scale)))))
                .build();
    }

    private static Project withLoads(Project project, UnaryOperator<Rational> change) {
        Site site = project.site();
        return project.toBuilder()
                .activities(project.activities().stream()
                        .map(activity -> activity.withModes(activity.modes().stream()
                                .map(mode -> withLoads(mode, change))
                                .toList()))
                        .toList())
                .resources(project.resources().stream()
                        .map(resource -> withLoads(resource, change))
                        .toList())
                .site(new Site(
                        site.baseLoad().map(change),
                        site.generation().map(change),
                        change.apply(site.overhead()),
                        site.meteringSlots()))
                .build();
    }

    private static Mode withLoads(Mode mode, UnaryOperator<Rational> change) {
        return mode.duration() == 0 ? mode : mode.withLoads(mode.loads().map(change));
    }

    private static Resource withLoads(Resource resource, UnaryOperator<Rational> change) {
        Downtime downtime = resource.downtime();
        return resource.withDowntime(new Downtime(
                change.apply(downtime.idleLoad()),
                downtime.warmup().map(warmup -> new Warmup(warmup.duration(), change.apply(warmup.load()))),
                downtime.changeovers()));
    }

    private static Tariff scaled(Tariff tariff, UnaryOperator<Rational> scale) {
        UnaryOperator<Tariff.Penalty> fined = penalty ->
                new Tariff.Penalty(penalty.surcharge(), penalty.fine().map(scale));
        return new Tariff(
                tariff.name(),
                tariff.price(),
                fined.apply(tariff.below()),
                fined.apply(tariff.above()),
                tariff.fee(),
                tariff.feedIn(),
                tariff.demandCharges().stream()
                        .map(charge -> new DemandCharge(charge.rate(), scale.apply(charge.floor()), charge.window()))
                        .toList());
    }

    private static LoadShape.Band scaled(LoadShape.Band band, UnaryOperator<Rational> scale) {
        UnaryOperator<Optional<Series>> each = limit -> limit.map(series -> series.map(scale));
        return new LoadShape.Band(each.apply(band.min()), each.apply(band.max()));
    }
}

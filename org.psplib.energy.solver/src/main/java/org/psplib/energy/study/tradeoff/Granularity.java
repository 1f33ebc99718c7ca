package org.psplib.energy.study.tradeoff;

import java.util.function.Function;
import java.util.stream.Stream;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.model.Warmup;

/** The step between the values that a measure can take, so that a cap can lie just below a known value. */
final class Granularity {
    static final Support SUPPORT = Support.PLANTS;

    private Granularity() {}

    /** Every value of the measure is a multiple of this. Zero where the measure always is. */
    static Rational of(Project project, Measure measure) {
        return switch (measure) {
            case MAKESPAN, SPAN -> Rational.ONE;
            case ENERGY -> divisor(modes(project).map(Mode::energy), loadsBesideWork(project));
            case PEAK ->
                ofLoad(project)
                        .dividedBy(project.hoursPerSlot())
                        .dividedBy(project.site().meteringSlots());
            case COST ->
                divisor(
                        Stream.concat(
                                modes(project).map(Mode::cost),
                                downtimes(project)
                                        .flatMap(downtime -> downtime.changeovers().stream())
                                        .map(Changeover::cost)),
                        project.tariff().stream().flatMap(tariff -> charges(project, tariff)));
            case TARDINESS ->
                divisor(
                        project.activities().stream()
                                .flatMap(activity -> activity.due().stream())
                                .map(DueDate::weight),
                        project.orders().stream()
                                .flatMap(order -> order.due().stream())
                                .map(DueDate::weight));
        };
    }

    private static Rational ofLoad(Project project) {
        Stream<Series> series = Stream.concat(
                modes(project).map(Mode::loads), Stream.of(project.site().netBaseLoad()));
        return divisor(values(series), loadsBesideWork(project));
    }

    private static Stream<Rational> loadsBesideWork(Project project) {
        return Stream.concat(
                Stream.of(project.site().overhead()),
                downtimes(project)
                        .flatMap(downtime -> Stream.of(
                                downtime.idleLoad(),
                                downtime.warmup().map(Warmup::load).orElse(Rational.ZERO))));
    }

    /** Each part of the bill is a multiple of one of these. */
    private static Stream<Rational> charges(Project project, Tariff tariff) {
        LoadShape.Band agreed = project.loadShape().map(LoadShape::agreed).orElse(LoadShape.Band.OPEN);
        Rational load = ofLoad(project);
        Rational outside =
                divisor(Stream.of(load), values(Stream.concat(agreed.min().stream(), agreed.max().stream())));
        Rational peak = of(project, Measure.PEAK);
        return Stream.of(
                        values(Stream.of(tariff.price(), tariff.fee(), tariff.feedIn()))
                                .map(load::times),
                        values(Stream.of(
                                        tariff.below().surcharge(),
                                        tariff.above().surcharge()))
                                .map(outside::times),
                        values(Stream.of(tariff.below().fine(), tariff.above().fine())),
                        tariff.demandCharges().stream()
                                .flatMap(charge ->
                                        Stream.of(peak, charge.floor()).map(charge.rate()::times)))
                .flatMap(Function.identity());
    }

    private static Stream<Mode> modes(Project project) {
        return project.activities().stream().flatMap(activity -> activity.modes().stream());
    }

    private static Stream<Downtime> downtimes(Project project) {
        return project.resources().stream().map(Resource::downtime);
    }

    private static Stream<Rational> values(Stream<Series> series) {
        return series.flatMap(one -> one.steps().stream()).map(Series.Step::value);
    }

    private static Rational divisor(Stream<Rational> some, Stream<Rational> others) {
        return Stream.concat(some, others)
                .reduce(
                        Rational.ZERO,
                        (a, b) -> new Rational(
                                a.numerator()
                                        .multiply(b.denominator())
                                        .gcd(b.numerator().multiply(a.denominator())),
                                a.denominator().multiply(b.denominator())));
    }
}

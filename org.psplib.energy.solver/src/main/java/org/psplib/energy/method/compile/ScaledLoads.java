package org.psplib.energy.method.compile;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.model.Warmup;

/**
 * A project's loads in whole units, from below and from above; the two agree where the units are exact. Exact units
 * also hold each step of a profile, idle and warm-up loads, the site's loads, the agreed band and the floors of
 * demand charges.
 */
public final class ScaledLoads {
    public static final Support SUPPORT = Support.PLANTS;

    private static final int EXACT_BITS = 38;
    /** Leaves room in the objective for the factors of these numbers. */
    private static final int ROUNDED_BITS = 28;

    private final IntegerScale units;
    private final Map<Mode, long[]> counts = new ConcurrentHashMap<>();

    public ScaledLoads(Project project) {
        SUPPORT.require(project, ScaledLoads.class);
        Set<Rational> values = new HashSet<>();
        Rational total = Rational.ZERO;
        for (Activity activity : project.activities()) {
            List<Rational> loads = activity.modes().stream()
                    .flatMap(mode -> valuesOf(mode.loads()))
                    .toList();
            values.addAll(loads);
            total = total.plus(new Rational(Collections.max(loads).ceiling(), BigInteger.ONE));
        }
        for (Resource resource : project.resources()) {
            Rational idle = resource.downtime().idleLoad();
            Rational warmup = resource.downtime().warmup().map(Warmup::load).orElse(Rational.ZERO);
            values.addAll(List.of(idle, warmup));
            total = total.plus(idle.max(warmup));
        }
        Site site = project.site();
        for (Series load : List.of(site.baseLoad(), site.generation(), Series.constant(site.overhead()))) {
            valuesOf(load).forEach(values::add);
            total = total.plus(load.max().max(load.min().negate()));
        }
        LoadShape.Band agreed = ObjectiveTerms.agreed(project);
        for (Series limit :
                Stream.concat(agreed.min().stream(), agreed.max().stream()).toList()) {
            valuesOf(limit).forEach(values::add);
            total = total.max(limit.max()).max(limit.min().negate());
        }
        for (DemandCharge charge : project.tariff().map(Tariff::demandCharges).orElse(List.of())) {
            Rational floor = charge.floor().times(project.hoursPerSlot());
            values.add(floor.times(site.meteringSlots()));
            total = total.max(floor);
        }
        IntegerScale exact = IntegerScale.of(values, total, EXACT_BITS);
        units = exact.isExact() ? exact : IntegerScale.of(values, total, ROUNDED_BITS);
    }

    public IntegerScale units() {
        return units;
    }

    /** Of the mean load; a profile's steps go through {@link #low(Rational)}. */
    public long low(Mode mode) {
        return countsOf(mode)[0];
    }

    public long high(Mode mode) {
        return countsOf(mode)[1];
    }

    public long low(Rational load) {
        return units.floor(load);
    }

    public long high(Rational load) {
        return units.ceiling(load);
    }

    private static Stream<Rational> valuesOf(Series series) {
        return series.steps().stream().map(Series.Step::value);
    }

    private long[] countsOf(Mode mode) {
        return counts.computeIfAbsent(mode, key -> new long[] {units.floor(key.load()), units.ceiling(key.load())});
    }
}

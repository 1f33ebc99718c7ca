package org.psplib.energy.method;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** The loads of a project's modes in whole units, from below and from above. The two agree where the units are exact. */
@Internal
public final class ScaledLoads {
    private static final int EXACT_BITS = 38;
    /** Leaves room in the objective for the factors of these numbers. */
    private static final int ROUNDED_BITS = 28;

    private final IntegerScale units;
    private final Map<Mode, long[]> counts = new ConcurrentHashMap<>();

    public ScaledLoads(Project project) {
        Set<Rational> values = new HashSet<>();
        Rational total = Rational.ZERO;
        for (Activity activity : project.activities()) {
            List<Rational> loads = activity.modes().stream().map(Mode::load).toList();
            values.addAll(loads);
            total = total.plus(new Rational(Collections.max(loads).ceiling(), BigInteger.ONE));
        }
        LoadShape.Band agreed = project.loadShape().map(LoadShape::agreed).orElse(LoadShape.Band.OPEN);
        for (Series limit :
                Stream.concat(agreed.min().stream(), agreed.max().stream()).toList()) {
            limit.steps().forEach(step -> values.add(step.value()));
            total = total.max(limit.max()).max(limit.min().negate());
        }
        IntegerScale exact = IntegerScale.of(values, total, EXACT_BITS);
        units = exact.isExact() ? exact : IntegerScale.of(values, total, ROUNDED_BITS);
    }

    public IntegerScale units() {
        return units;
    }

    public long low(Mode mode) {
        return countsOf(mode)[0];
    }

    public long high(Mode mode) {
        return countsOf(mode)[1];
    }

    private long[] countsOf(Mode mode) {
        return counts.computeIfAbsent(mode, key -> new long[] {units.floor(key.load()), units.ceiling(key.load())});
    }
}

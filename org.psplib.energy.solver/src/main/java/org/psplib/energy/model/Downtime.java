package org.psplib.energy.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a single resource draws and needs outside its work. A gap is a run of slots without work, between the first and
 * the last working slot; a changeover and a pause are gaps too.
 *
 * @param idleLoad energy per slot of a gap in which the resource stays on
 */
public record Downtime(Rational idleLoad, Optional<Warmup> warmup, List<Changeover> changeovers) {
    public static final Downtime NONE = new Downtime(Rational.ZERO, Optional.empty(), List.of());

    public Downtime {
        changeovers = List.copyOf(changeovers);
        Limits.requireNotNegative("The idle load", idleLoad);
        if (changeovers.stream().map(Changeover::between).distinct().count() < changeovers.size()) {
            throw new IllegalArgumentException("Two changeovers hold for the same families.");
        }
    }

    /** The changeover that applies where work of one family directly follows work of another. */
    public Optional<Changeover> changeover(String fromFamily, String toFamily) {
        if (fromFamily.equals(toFamily)) {
            return Optional.empty();
        }
        return statedFor(Optional.of(new Changeover.Families(fromFamily, toFamily)))
                .or(() -> statedFor(Optional.empty()));
    }

    /** The resource is off in a gap of at least this length, and then warms up. Absent where it always stays on. */
    public OptionalLong shortestGapOff() {
        if (warmup.isEmpty() || idleLoad.signum() == 0) {
            return OptionalLong.empty();
        }
        BigInteger idlingCostsMore =
                warmup.get().energy().dividedBy(idleLoad).floor().add(BigInteger.ONE);
        return idlingCostsMore.compareTo(BigInteger.valueOf(Limits.WHOLE_NUMBER)) > 0
                ? OptionalLong.empty()
                : OptionalLong.of(Math.max(warmup.get().duration(), idlingCostsMore.longValueExact()));
    }

    private Optional<Changeover> statedFor(Optional<Changeover.Families> families) {
        return changeovers.stream()
                .filter(one -> one.between().equals(families))
                .findFirst();
    }
}

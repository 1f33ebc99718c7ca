package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.psplib.energy.method.compile.IntegerScale;
import org.psplib.energy.model.Rational;

/** A sum of exact multiples of variables that are never negative, so rounding the factors down never overstates it. */
final class WeightedSum {
    /** CP-SAT reports objective values as doubles, which hold whole numbers of this size exactly. */
    private static final int BITS = 52;

    private final List<LinearArgument> variables = new ArrayList<>();
    private final List<Rational> factors = new ArrayList<>();
    private Rational constant = Rational.ZERO;
    private double largest;

    void add(Rational value) {
        constant = constant.plus(value);
    }

    void add(Literal literal, Rational factor) {
        add(literal, 1, factor);
    }

    void add(LinearArgument variable, long most, Rational factor) {
        if (factor.signum() != 0 && most > 0) {
            variables.add(variable);
            factors.add(factor);
            largest += Math.abs(factor.doubleValue()) * (double) most;
        }
    }

    void add(WeightedSum other, Rational times) {
        if (times.signum() != 0) {
            variables.addAll(other.variables);
            other.factors.forEach(factor -> factors.add(factor.times(times)));
            constant = constant.plus(other.constant.times(times));
            largest += other.largest * Math.abs(times.doubleValue());
        }
    }

    Whole inWholeNumbers() {
        IntegerScale units = IntegerScale.of(new HashSet<>(factors), Rational.of(BigDecimal.valueOf(largest)), BITS);
        LinearExprBuilder terms = LinearExpr.newBuilder();
        for (int i = 0; i < factors.size(); i++) {
            terms.addTerm(variables.get(i), units.floor(factors.get(i)));
        }
        return new Whole(terms.build(), units, constant);
    }

    /** The sum is at least {@code constant} plus {@code terms} units. Its limits exclude nothing that the sum allows. */
    record Whole(LinearExpr terms, IntegerScale units, Rational constant) {
        long atMost(Rational limit) {
            return units.floor(limit.minus(constant));
        }

        long below(Rational limit) {
            return units.ceiling(limit.minus(constant)) - 1;
        }

        Rational valueOf(long count) {
            return constant.plus(units.valueOf(count));
        }
    }
}

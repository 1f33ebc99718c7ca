package org.psplib.energy.method.linear;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psplib.energy.method.linear.LinearModel.Row;
import org.psplib.energy.method.linear.LinearModel.Terms;
import org.psplib.energy.method.linear.LinearModel.Variable;
import org.psplib.energy.model.Rational;

/**
 * A linear model with its numbers moved into the range that solvers on floating point accept. Variables and the
 * objective change their unit by powers of ten, and only where they must.
 */
final class ScaledModel {
    private static final Rational LARGEST_FACTOR = Rational.of(1_000_000);
    private static final Rational LARGEST_COST = Rational.of(1_000_000_000);

    /** Numbers that are all below this would drown in a solver's tolerances. */
    private static final Rational SMALL = Rational.of(1, 100);

    /** HiGHS drops a tenth of this, with a warning. */
    private static final Rational SMALLEST_FACTOR = Rational.of(1, 100_000_000);

    private final List<Variable> variables;
    private final Map<Variable, Rational> units = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Terms objective;
    private final Rational objectiveUnit;
    private int omittedTerms;

    ScaledModel(LinearModel model) {
        variables = model.variables();
        for (Variable variable : variables) {
            Rational unit = unitFor(variable.most(), LARGEST_FACTOR);
            if (!unit.equals(Rational.ONE)) {
                units.put(variable, unit);
            }
        }
        model.rows().forEach(row -> rows.add(scaled(row)));
        Terms costs = inUnits(model.objective());
        objectiveUnit = unitFor(largest(costs.factors().values()), LARGEST_COST);
        objective = new Terms().add(costs, Rational.ONE.dividedBy(objectiveUnit));
    }

    List<Variable> variables() {
        return variables;
    }

    List<Row> rows() {
        return rows;
    }

    Terms objective() {
        return objective;
    }

    /** A whole upper bound, in the variable's unit. */
    BigInteger most(Variable variable) {
        return variable.most().dividedBy(unitOf(variable)).ceiling();
    }

    /** What a reader must know to turn a solver's answer back into the project's numbers. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!objectiveUnit.equals(Rational.ONE)) {
            remarks.add("Multiply the objective by " + objectiveUnit + ".");
        }
        units.forEach((variable, unit) -> remarks.add("Multiply " + variable.name() + " by " + unit + "."));
        if (omittedTerms > 0) {
            remarks.add(omittedTerms
                    + " terms are left out: solvers cannot tell them from 0 beside the rest of their row.");
        }
        return remarks;
    }

    private Row scaled(Row row) {
        Terms terms = inUnits(row.terms());
        Rational limit = withinReach(row.limit(), terms);
        Rational largest = largest(terms.factors().values());
        Rational multiple = toFiniteDecimals(terms, limit);
        Rational scale = largest.times(multiple).compareTo(LARGEST_FACTOR) <= 0 ? multiple : Rational.ONE;
        scale = scale.dividedBy(unitFor(largest.times(scale), LARGEST_FACTOR));
        Terms kept = new Terms();
        for (Map.Entry<Variable, Rational> term : terms.factors().entrySet()) {
            Rational factor = term.getValue().times(scale);
            if (size(factor).compareTo(SMALLEST_FACTOR) >= 0) {
                kept.add(term.getKey(), factor);
            } else {
                omittedTerms++;
            }
        }
        return new Row(row.name(), kept, row.sense(), limit.times(scale));
    }

    /** A limit far beyond all that the terms can add up to means the same as a nearer one. */
    private Rational withinReach(Rational limit, Terms terms) {
        Rational reach = Rational.ZERO;
        for (Map.Entry<Variable, Rational> term : terms.factors().entrySet()) {
            reach = reach.plus(size(term.getValue()).times(new Rational(most(term.getKey()), BigInteger.ONE)));
        }
        Rational far = reach.times(1_000);
        return far.signum() == 0 ? Rational.of(limit.signum()) : limit.min(far).max(far.negate());
    }

    private Terms inUnits(Terms terms) {
        Terms scaled = new Terms();
        terms.factors().forEach((variable, factor) -> scaled.add(variable, factor.times(unitOf(variable))));
        return scaled;
    }

    private Rational unitOf(Variable variable) {
        return units.getOrDefault(variable, Rational.ONE);
    }

    /** The least multiplier that lets every number of a row be written exactly. */
    private static Rational toFiniteDecimals(Terms terms, Rational limit) {
        List<Rational> numbers = new ArrayList<>(terms.factors().values());
        numbers.add(limit);
        BigInteger multiple = LinearModel.grainOf(numbers).denominator();
        return new Rational(multiple.divide(multiple.gcd(BigInteger.TEN.pow(multiple.bitLength()))), BigInteger.ONE);
    }

    /** 1 for a number of ordinary size, and otherwise the power of ten in which it lies in the hundreds. */
    private static Rational unitFor(Rational number, Rational most) {
        if (number.signum() == 0 || (number.compareTo(SMALL) >= 0 && number.compareTo(most) <= 0)) {
            return Rational.ONE;
        }
        return Rational.of(BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(number.doubleValue())) - 2));
    }

    private static Rational largest(Collection<Rational> numbers) {
        return numbers.isEmpty()
                ? Rational.ZERO
                : Collections.max(numbers.stream().map(ScaledModel::size).toList());
    }

    private static Rational size(Rational number) {
        return number.max(number.negate());
    }
}

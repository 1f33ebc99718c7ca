package org.psplib.energy.method.linear;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.psplib.energy.model.Rational;

/** A mixed-integer linear model to minimise, in exact numbers. Its names are safe in any file format. */
final class LinearModel {
    /** From 0 to {@code most}. A continuous variable loses nothing by taking only multiples of {@code grain}. */
    record Variable(int index, String name, boolean isInteger, Rational most, Rational grain) {}

    record Row(String name, Terms terms, Sense sense, Rational limit) {}

    enum Sense {
        AT_MOST,
        EQUAL,
        AT_LEAST
    }

    /** A sum of multiples of variables, each named once. */
    static final class Terms {
        private final Map<Variable, Rational> factors = new TreeMap<>(Comparator.comparingInt(Variable::index));

        Terms add(Variable variable, Rational factor) {
            if (factors.merge(variable, factor, Rational::plus).signum() == 0) {
                factors.remove(variable);
            }
            return this;
        }

        Terms add(Variable variable, long factor) {
            return add(variable, Rational.of(factor));
        }

        Terms add(Terms others, Rational times) {
            others.factors.forEach((variable, factor) -> add(variable, factor.times(times)));
            return this;
        }

        Map<Variable, Rational> factors() {
            return factors;
        }
    }

    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Terms objective = new Terms();
    private final Runnable checkpoint;
    private final Variable one;

    /** {@code checkpoint} is called often, and throws to abandon the work. */
    LinearModel(Runnable checkpoint) {
        this.checkpoint = checkpoint;
        one = binary("one");
        require("one_is_one", new Terms().add(one, 1), Sense.EQUAL, Rational.ONE);
    }

    Variable binary(String name) {
        return variable(name, true, Rational.ONE, Rational.ONE);
    }

    Variable continuous(String name, Rational most, Rational grain) {
        return variable(name, false, most.max(Rational.ZERO), grain);
    }

    /** File formats have no empty rows, so a row without terms is stated on the variable that is always 1. */
    void require(String name, Terms terms, Sense sense, Rational limit) {
        checkpoint.run();
        rows.add(
                terms.factors().isEmpty()
                        ? new Row(name, new Terms().add(one, 1), sense, limit.plus(Rational.ONE))
                        : new Row(name, terms, sense, limit));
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

    /** A number of which each value is a multiple. */
    static Rational grainOf(Collection<Rational> values) {
        return new Rational(
                BigInteger.ONE,
                values.stream()
                        .map(Rational::denominator)
                        .reduce(
                                BigInteger.ONE,
                                (one, other) -> one.divide(one.gcd(other)).multiply(other)));
    }

    /** Letters, digits and underscores only. Callers add a number, which keeps names apart. */
    static String safe(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]", "_");
        return plain.substring(0, Math.min(plain.length(), 24));
    }

    private Variable variable(String name, boolean isInteger, Rational most, Rational grain) {
        checkpoint.run();
        variables.add(new Variable(variables.size(), name, isInteger, most, grain));
        return variables.get(variables.size() - 1);
    }
}

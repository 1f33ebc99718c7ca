package org.psplib.energy.method.linear;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.method.linear.LinearModel.Row;
import org.psplib.energy.method.linear.LinearModel.Variable;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/**
 * Writes a project's time-indexed model for other solvers. Rows are exact; a factor of the objective that is no finite
 * decimal has 17 digits. Both methods throw a RefusalException where the model would be too large.
 */
public final class LpFiles {
    private static final MathContext DIGITS = new MathContext(17);
    private static final int TERMS_PER_LINE = 3;

    private LpFiles() {}

    /** CPLEX's LP format. */
    public static String lp(Project project) {
        LinearModel model = new TimeIndexedModel(project, () -> {}).model();
        StringBuilder text = new StringBuilder(heading(project, "\\ ")).append("Minimize\n objective:");
        Map<Variable, Rational> objective = model.objective().factors();
        appendTerms(
                text, objective.isEmpty() ? Map.of(model.variables().get(0), Rational.ZERO) : objective, Rational.ONE);
        text.append("\nSubject To\n");
        for (Row row : model.rows()) {
            Rational scale = scale(row);
            appendTerms(
                    text.append(' ').append(row.name()).append(':'), row.terms().factors(), scale);
            String sense =
                    switch (row.sense()) {
                        case AT_MOST -> " <= ";
                        case EQUAL -> " = ";
                        case AT_LEAST -> " >= ";
                    };
            text.append(sense).append(number(row.limit().times(scale))).append('\n');
        }
        text.append("Bounds\n");
        model.variables().stream()
                .filter(variable -> !variable.isInteger())
                .forEach(variable -> text.append(
                        " 0 <= " + variable.name() + " <= " + variable.most().ceiling() + "\n"));
        text.append("Binary\n");
        model.variables().stream()
                .filter(Variable::isInteger)
                .forEach(variable -> text.append(" " + variable.name() + "\n"));
        return text.append("End\n").toString();
    }

    /** Free MPS. */
    public static String mps(Project project) {
        LinearModel model = new TimeIndexedModel(project, () -> {}).model();
        StringBuilder text = new StringBuilder(heading(project, "* "));
        text.append("NAME p_" + LinearModel.safe(project.name()) + " FREE\nROWS\n N objective\n");
        List<StringBuilder> columns = new ArrayList<>();
        for (Variable variable : model.variables()) {
            Rational factor = model.objective().factors().getOrDefault(variable, Rational.ZERO);
            columns.add(new StringBuilder(" " + variable.name() + " objective " + number(factor) + "\n"));
        }
        StringBuilder limits = new StringBuilder();
        for (Row row : model.rows()) {
            Rational scale = scale(row);
            String sense =
                    switch (row.sense()) {
                        case AT_MOST -> " L ";
                        case EQUAL -> " E ";
                        case AT_LEAST -> " G ";
                    };
            text.append(sense + row.name() + "\n");
            row.terms()
                    .factors()
                    .forEach((variable, factor) -> columns.get(variable.index())
                            .append(" " + variable.name() + " " + row.name() + " " + number(factor.times(scale))
                                    + "\n"));
            limits.append(" RHS " + row.name() + " " + number(row.limit().times(scale)) + "\n");
        }
        text.append("COLUMNS\n MARKER 'MARKER' 'INTORG'\n");
        model.variables().stream()
                .filter(Variable::isInteger)
                .forEach(variable -> text.append(columns.get(variable.index())));
        text.append(" MARKER 'MARKER' 'INTEND'\n");
        model.variables().stream()
                .filter(variable -> !variable.isInteger())
                .forEach(variable -> text.append(columns.get(variable.index())));
        text.append("RHS\n").append(limits).append("BOUNDS\n");
        model.variables()
                .forEach(variable -> text.append(
                        " UP BOUND " + variable.name() + " " + variable.most().ceiling() + "\n"));
        return text.append("ENDATA\n").toString();
    }

    private static String heading(Project project, String comment) {
        List<String> lines = new ArrayList<>(List.of(
                "The time-indexed model of " + LinearModel.safe(project.name()) + ".",
                "x_NUMBER_NAME_mMODE_tSLOT is 1 where that activity starts in that mode at that slot."));
        if (project.objective().isMaximized()) {
            EfficiencyBounds bounds = EfficiencyBounds.of(project);
            lines.add("The objective is makespan times energy. Efficiency is "
                    + bounds.emin().times(bounds.lb0min()) + " divided by it.");
        }
        return lines.stream().map(line -> comment + line + "\n").collect(Collectors.joining());
    }

    private static void appendTerms(StringBuilder text, Map<Variable, Rational> factors, Rational scale) {
        int count = 0;
        for (Map.Entry<Variable, Rational> term : factors.entrySet()) {
            Rational factor = term.getValue().times(scale);
            text.append(count > 0 && count % TERMS_PER_LINE == 0 ? "\n  " : "")
                    .append(factor.signum() < 0 ? " - " : " + ")
                    .append(number(factor.max(factor.negate())))
                    .append(' ')
                    .append(term.getKey().name());
            count++;
        }
    }

    /** The least multiplier that turns every number of the row into a finite decimal. */
    private static Rational scale(Row row) {
        Set<Rational> numbers = new HashSet<>(row.terms().factors().values());
        numbers.add(row.limit());
        BigInteger multiple = TimeIndexedModel.grainOf(numbers).denominator();
        return new Rational(multiple.divide(multiple.gcd(BigInteger.TEN.pow(multiple.bitLength()))), BigInteger.ONE);
    }

    private static String number(Rational value) {
        return value.exactDecimal()
                .orElseGet(() -> new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), DIGITS))
                .toPlainString();
    }
}

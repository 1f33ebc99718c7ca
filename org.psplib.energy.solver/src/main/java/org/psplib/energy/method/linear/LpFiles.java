package org.psplib.energy.method.linear;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.method.linear.LinearModel.Row;
import org.psplib.energy.method.linear.LinearModel.Variable;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.RefusalException;

/**
 * Writes a project's time-indexed model for other solvers, with numbers of at most 17 digits. Both methods throw a
 * RefusalException where the model would be too large, or has no place for a feature of the project.
 */
public final class LpFiles {
    private static final MathContext DIGITS = new MathContext(17);
    private static final int TERMS_PER_LINE = 3;

    private LpFiles() {}

    /** CPLEX's LP format. */
    public static String lp(Project project) {
        ScaledModel model = modelOf(project);
        StringBuilder text = new StringBuilder(heading(project, model, "\\ ")).append("Minimize\n objective:");
        Map<Variable, Rational> objective = model.objective().factors();
        appendTerms(text, objective.isEmpty() ? Map.of(model.variables().get(0), Rational.ZERO) : objective);
        text.append("\nSubject To\n");
        for (Row row : model.rows()) {
            appendTerms(
                    text.append(' ').append(row.name()).append(':'), row.terms().factors());
            String sense =
                    switch (row.sense()) {
                        case AT_MOST -> " <= ";
                        case EQUAL -> " = ";
                        case AT_LEAST -> " >= ";
                    };
            text.append(sense).append(number(row.limit())).append('\n');
        }
        text.append("Bounds\n");
        model.variables().stream()
                .filter(variable -> !variable.isInteger())
                .forEach(variable -> text.append(" 0 <= " + variable.name() + " <= " + model.most(variable) + "\n"));
        text.append("Binary\n");
        model.variables().stream()
                .filter(Variable::isInteger)
                .forEach(variable -> text.append(" " + variable.name() + "\n"));
        return text.append("End\n").toString();
    }

    /** Free MPS. */
    public static String mps(Project project) {
        ScaledModel model = modelOf(project);
        StringBuilder text = new StringBuilder(heading(project, model, "* "));
        text.append("NAME p_" + LinearModel.safe(project.name()) + " FREE\nROWS\n N objective\n");
        List<StringBuilder> columns = new ArrayList<>();
        for (Variable variable : model.variables()) {
            Rational factor = model.objective().factors().getOrDefault(variable, Rational.ZERO);
            columns.add(new StringBuilder(" " + variable.name() + " objective " + number(factor) + "\n"));
        }
        StringBuilder limits = new StringBuilder();
        for (Row row : model.rows()) {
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
                            .append(" " + variable.name() + " " + row.name() + " " + number(factor) + "\n"));
            limits.append(" RHS " + row.name() + " " + number(row.limit()) + "\n");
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
                .forEach(variable -> text.append(" UP BOUND " + variable.name() + " " + model.most(variable) + "\n"));
        return text.append("ENDATA\n").toString();
    }

    private static ScaledModel modelOf(Project project) {
        List<String> unhandled = TimeIndexedModel.SUPPORT.unhandled(project).stream()
                .map(feature -> feature.describeIn(project))
                .toList();
        if (!unhandled.isEmpty()) {
            throw RefusalException.ofProject("The LP and MPS formats cannot hold " + String.join(", ", unhandled)
                    + ". Export the project as PSPLIB-ENERGY (.mm), which holds everything.");
        }
        return new ScaledModel(new TimeIndexedModel(project, () -> {}).model());
    }

    private static String heading(Project project, ScaledModel model, String comment) {
        List<String> lines = new ArrayList<>(List.of(
                "The time-indexed model of " + LinearModel.safe(project.name()) + ".",
                "x_NUMBER_NAME_mMODE_tSLOT is 1 where that activity starts in that mode at that slot."));
        if (project.objective().isMaximized()) {
            EfficiencyBounds bounds = EfficiencyBounds.of(project);
            lines.add("The objective is makespan times energy. Efficiency is "
                    + bounds.emin().times(bounds.lb0min()) + " divided by it.");
        }
        lines.addAll(model.remarks());
        return lines.stream().map(line -> comment + line + "\n").collect(Collectors.joining());
    }

    private static void appendTerms(StringBuilder text, Map<Variable, Rational> factors) {
        int count = 0;
        for (Map.Entry<Variable, Rational> term : factors.entrySet()) {
            Rational factor = term.getValue();
            text.append(count > 0 && count % TERMS_PER_LINE == 0 ? "\n  " : "")
                    .append(factor.signum() < 0 ? " - " : " + ")
                    .append(number(factor.max(factor.negate())))
                    .append(' ')
                    .append(term.getKey().name());
            count++;
        }
    }

    private static String number(Rational value) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }
}

package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProtoOrBuilder;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearExpressionProto;
import java.util.List;

/** How large the sums of a CP-SAT model can grow, whatever their signs. */
final class ModelMagnitude {
    private final double[] ofVariable;

    private ModelMagnitude(CpModelProtoOrBuilder model) {
        ofVariable = model.getVariablesList().stream()
                .mapToDouble(ModelMagnitude::of)
                .toArray();
    }

    /** The largest over the variables, the constraints and the objective. */
    static double of(CpModelProtoOrBuilder model) {
        ModelMagnitude magnitude = new ModelMagnitude(model);
        double largest = magnitude.ofTerms(
                model.getObjective().getVarsList(), model.getObjective().getCoeffsList());
        for (double variable : magnitude.ofVariable) {
            largest = Math.max(largest, variable);
        }
        for (ConstraintProto constraint : model.getConstraintsList()) {
            largest = Math.max(largest, magnitude.of(constraint));
        }
        return largest;
    }

    private static double of(IntegerVariableProto variable) {
        double least = Math.abs((double) variable.getDomain(0));
        double most = Math.abs((double) variable.getDomain(variable.getDomainCount() - 1));
        return Math.max(1, Math.max(least, most));
    }

    /** A kind of constraint that is not listed counts as too large for anything. */
    private double of(ConstraintProto constraint) {
        return switch (constraint.getConstraintCase()) {
            case BOOL_OR, BOOL_AND, AT_MOST_ONE, EXACTLY_ONE, CIRCUIT, NO_OVERLAP -> 1;
            case LINEAR ->
                ofTerms(
                        constraint.getLinear().getVarsList(),
                        constraint.getLinear().getCoeffsList());
            case LIN_MAX ->
                of(constraint.getLinMax().getTarget())
                        + ofAll(constraint.getLinMax().getExprsList());
            case INTERVAL ->
                of(constraint.getInterval().getStart())
                        + of(constraint.getInterval().getEnd());
            case CUMULATIVE ->
                of(constraint.getCumulative().getCapacity())
                        + ofAll(constraint.getCumulative().getDemandsList());
            default -> Double.POSITIVE_INFINITY;
        };
    }

    private double ofAll(List<LinearExpressionProto> sums) {
        return sums.stream().mapToDouble(this::of).sum();
    }

    private double of(LinearExpressionProto sum) {
        return ofTerms(sum.getVarsList(), sum.getCoeffsList()) + Math.abs((double) sum.getOffset());
    }

    private double ofTerms(List<Integer> variables, List<Long> factors) {
        double total = 0;
        for (int term = 0; term < variables.size(); term++) {
            total += Math.abs(factors.get(term).doubleValue()) * ofVariable[variables.get(term)];
        }
        return total;
    }
}

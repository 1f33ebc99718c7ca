package org.psplib.energy.formats.psplib;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** The section OBJECTIVE: what is optimised, and the caps on cost and energy. */
final class ObjectiveSection {
    private ObjectiveSection() {}

    static void write(Project project, Project tables, FieldWriter out) {
        Objective objective = project.objective();
        if (!objective.equals(tables.objective())) {
            if (objective.isMaximized()) {
                out.field("maximize", "efficiency");
            } else {
                out.field("minimize", objective.weights().isEmpty() ? "0 makespan" : terms(objective));
            }
        }
        project.costCap().ifPresent(cap -> out.field("cost at most", cap));
        if (!project.energyBudget().equals(tables.energyBudget())) {
            project.energyBudget().ifPresent(budget -> out.field("energy at most", budget));
        }
    }

    private static String terms(Objective objective) {
        return objective.weights().entrySet().stream()
                .map(term -> term.getValue() + " " + term.getKey().label())
                .collect(Collectors.joining(" + "));
    }

    static Project read(Project project, FieldReader in) throws InputException {
        Part part = Part.of(Part.Kind.OBJECTIVE);
        Optional<Objective> sum = in.optional("minimize", part, ObjectiveSection::weightedSum);
        Optional<Objective> efficiency = in.optional("maximize", part, value -> {
            if (sum.isPresent()) {
                throw value.error("duplicate", "The section has two objectives. Remove one.");
            }
            value.expect("efficiency");
            return Objective.EFFICIENCY;
        });
        return project.toBuilder()
                .objective(sum.or(() -> efficiency).orElse(project.objective()))
                .costCap(in.optional("cost at most", Part.of(Part.Kind.COST_CAP), value -> value.exact("a cost")))
                .energyBudget(in.optional(
                                "energy at most", Part.of(Part.Kind.ENERGY_BUDGET), value -> value.exact("an energy"))
                        .or(project::energyBudget))
                .build();
    }

    private static Objective weightedSum(WordLine value) throws InputException {
        Map<Measure, Rational> weights = new EnumMap<>(Measure.class);
        do {
            Rational weight = value.exact("a weight");
            Measure measure = Stream.of(Measure.values())
                    .filter(one -> value.accept(one.label()))
                    .findFirst()
                    .orElseThrow(() -> value.error(
                            "bad-text",
                            "A weight is followed by no measure. Write one of "
                                    + Stream.of(Measure.values())
                                            .map(Measure::label)
                                            .collect(Collectors.joining(", ")) + "."));
            weights.merge(measure, weight, Rational::plus);
        } while (value.accept("+"));
        return Objective.minimize(weights);
    }
}

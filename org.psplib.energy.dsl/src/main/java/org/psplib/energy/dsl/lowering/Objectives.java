package org.psplib.energy.dsl.lowering;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.psplib.energy.dsl.energy.ObjectiveSetting;
import org.psplib.energy.dsl.energy.Term;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Rational;

/** Makes a project's objective. */
final class Objectives {
    private static final String EFFICIENCY = "efficiency";

    private Objectives() {}

    static Objective of(ObjectiveSetting setting) {
        Map<Measure, Rational> weights = new EnumMap<>(Measure.class);
        for (Term term : setting.getTerms()) {
            String word = Rejection.unlessMissing(term.getMeasure());
            if (word.equals(EFFICIENCY)) {
                if (setting.isMaximize() && setting.getTerms().size() == 1 && term.getWeight() == null) {
                    return Objective.EFFICIENCY;
                }
                throw Rejection.at(
                        setting,
                        IssueCodes.BAD_OBJECTIVE,
                        "Efficiency is maximized, and on its own. Write: maximize efficiency.");
            }
            Measure measure = Arrays.stream(Measure.values())
                    .filter(known -> known.label().equals(word))
                    .findFirst()
                    .orElseThrow(Rejection::silent);
            Rational weight = term.getWeight() == null
                    ? Rational.ONE
                    : Numbers.notNegative(Numbers.read(term.getWeight(), term), term);
            weights.merge(measure, weight, Rational::plus);
        }
        if (setting.isMaximize()) {
            throw Rejection.of(Problem.error(
                            Place.ofKeyword(setting),
                            IssueCodes.BAD_OBJECTIVE,
                            "Only efficiency can be maximized. Write 'minimize'.")
                    .withData(List.of("minimize")));
        }
        return Objective.minimize(weights);
    }
}

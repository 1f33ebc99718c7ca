package org.psplib.energy.method.special;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.FlowShops;
import org.psplib.energy.testing.Projects;
import org.psplib.energy.testing.RandomProjects;

class SimplifiedTest {
    private static final Project SHOP = FlowShops.of(0, 5, 3, 1, OptionalLong.empty());

    @Test
    void aProjectThatASpecialistTakesIsLeftAlone() {
        assertThat(Simplified.of(SHOP)).isEmpty();
        assertThat(Simplified.of(Projects.layered(0, 20, 4, 1, 1))).isEmpty();
    }

    @Test
    void aDueDateGoesWithItsPartOfTheObjective() {
        Project dated = FlowShops.dueAtOnce(SHOP, step -> step == 2).toBuilder()
                .objective(Objective.minimize(Map.of(Measure.MAKESPAN, Rational.ONE, Measure.TARDINESS, Rational.ONE)))
                .build();

        assertThat(Simplified.of(dated)).contains(new Simplified(SHOP, 1, true));
    }

    @Test
    void nothingIsLeftOutWhereNoObjectiveWouldRemain() {
        assertThat(Simplified.of(FlowShops.dueAtOnce(SHOP, step -> step == 2))).isEmpty();
    }

    /** Random features are left out of random plants. The best schedule of the whole must then be no worse in the rest. */
    @Test
    void whatIsCalledARelaxationIsOne() {
        SplittableRandom random = new SplittableRandom(0);
        int relaxations = 0;
        for (long seed = 0; seed < Integer.getInteger("omission.projects", 200); seed++) {
            Project whole = RandomProjects.plant(seed);
            Optional<Solution> optimum = BruteForce.solve(whole);
            for (int draw = 0; draw < 20 && optimum.isPresent(); draw++) {
                Feature[] omitted = whole.features().stream()
                        .filter(feature -> random.nextInt(4) == 0)
                        .toArray(Feature[]::new);
                Optional<Simplified> rest = Omissions.beyond(Support.PLANTS.except(omitted), whole, omitted.length)
                        .filter(Simplified::isRelaxation);
                if (rest.isPresent()) {
                    Verdict verdict = new Checker(rest.get().project())
                            .check(optimum.get().schedule());
                    assertThat(verdict.violations())
                            .as("seed %d without %s", seed, List.of(omitted))
                            .isEmpty();
                    assertThat(whole.objective()
                                    .compare(
                                            verdict.measures().orElseThrow().objective(),
                                            optimum.get().measures().objective()))
                            .as("seed %d without %s", seed, List.of(omitted))
                            .isNotPositive();
                    relaxations += omitted.length > 0 ? 1 : 0;
                }
            }
        }
        assertThat(relaxations).isGreaterThan(100);
    }
}

package org.psplib.energy.study.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;

class GenerateTest {
    private static Design design(int activities, String complexity, String factor, String strength) {
        return new Design(
                activities, 4, Rational.parse(complexity), Rational.parse(factor), Rational.parse(strength), false);
    }

    @ParameterizedTest
    @CsvSource({
        "30, 1.5, 0.25, 0.2", "30, 2.1, 1, 1", "60, 1.8, 0.75, 0.7", "120, 1.5, 0.5, 0.1", "120, 2.1, 0.33, 0.45",
        "10, 1.5, 0.5, 0.5", "10, 1.8, 1, 0", "50, 1.1, 0.6, 0.3", "50, 3, 0.9, 0.35", "1200, 1.8, 0.5, 0.3"
    })
    void aGeneratedProjectShowsWhatWasAskedFor(int activities, String complexity, String factor, String strength) {
        for (long seed = 0; seed < 3; seed++) {
            Design design = design(activities, complexity, factor, strength);
            Project project = ProGen.generate("p", design, seed);
            Indicators indicators = Indicators.of(project);
            assertThat(project.size()).isEqualTo(activities);
            assertThat(indicators.designComplexity()).isEqualTo(design.complexity());
            assertThat(indicators.renewable().orElseThrow().designFactor()).isEqualTo(design.factor());
            assertThat(indicators.renewable().orElseThrow().designStrength()).isEqualTo(design.strength());
        }
    }

    @Test
    void theSeedDecides() {
        Design design = design(30, "1.8", "0.5", "0.5");
        assertThat(ProGen.generate("p", design, 1))
                .isEqualTo(ProGen.generate("p", design, 1))
                .isNotEqualTo(ProGen.generate("p", design, 2));
        assertThat(TariffProjects.generate("p", 9, 7, 1))
                .isEqualTo(TariffProjects.generate("p", 9, 7, 1))
                .isNotEqualTo(TariffProjects.generate("p", 9, 7, 2));
    }

    @Test
    void anImpossibleDesignIsRefused() {
        assertThatThrownBy(() -> ProGen.generate("p", design(30, "0.5", "1", "1"), 0))
                .hasMessageEndingWith("Raise NC.");
        assertThatThrownBy(() -> ProGen.generate("p", design(5, "4", "1", "1"), 0))
                .hasMessageContaining("Lower NC");
        assertThatThrownBy(() -> design(5, "1.5", "2", "1")).hasMessage("RF is 2. Give a value from 0 to 1.");
    }

    @Test
    void indicatorsOfAProjectWorkedByHand() {
        Project project = Project.builder("p")
                .add(Resource.renewable("crew", 5))
                .add(Resource.nonRenewable("sand", 3))
                .add(Activity.of("a", List.of(Mode.of("m", 2, 0, 4, 0))))
                .add(Activity.of("b", List.of(Mode.of("m", 1, 0, 0, 2), Mode.of("n", 1, 0, 0, 6))))
                .add(Activity.of("c", List.of(Mode.of("m", 1, 0, 1, 0))))
                .add(Activity.of("d", List.of(Mode.of("m", 1, 0, 2, 0))))
                .add(Link.finishToStart(0, 1))
                .add(Link.finishToStart(1, 2))
                .add(Link.finishToStart(0, 2))
                .build();
        // Two links and four dummy arcs on six nodes; the crew's range is 4 to 6, and the sand's 2 to 6.
        assertThat(Indicators.of(project).describe())
                .hasToString("{NC=1, RF=0.75, RS=0.5, RF of budgets=0.25, RS of budgets=0.2 (measured 0.25)}");
    }
}

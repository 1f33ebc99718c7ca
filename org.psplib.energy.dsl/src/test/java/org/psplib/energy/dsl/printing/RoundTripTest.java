package org.psplib.energy.dsl.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.NotEmpty;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.testing.RandomProjects;

class RoundTripTest {
    @Property(tries = 200, seed = "1")
    void aRandomProjectIsReadBackTheSame(@ForAll long seed) {
        requireRoundTrip(seed % 4 == 0 ? RandomProjects.ofSize(seed, 12) : RandomProjects.small(seed));
    }

    @Property(tries = 200, seed = "3")
    void aRandomPlantIsReadBackTheSame(@ForAll long seed) {
        Project plant = seed % 4 == 0 ? RandomProjects.plantOfSize(seed, 10) : RandomProjects.plant(seed);
        List<Activity> named = new ArrayList<>(plant.activities());
        for (Order order : plant.orders()) {
            for (int index : order.activities()) {
                Activity step = named.get(index);
                named.set(
                        index,
                        step.withFamily(Optional.of(step.familyName()))
                                .withName(order.name() + "." + step.name(), step.title()));
            }
        }
        Project expected = plant.toBuilder().activities(named).build();

        assertThat(EnergyFiles.print(plant)).isEqualTo(EnergyFiles.print(expected));
        requireRoundTrip(expected);
    }

    @Property(tries = 100, seed = "2")
    void anyTextServesAsANameOrTitle(@ForAll @NotEmpty String text) {
        Mode mode = new Mode(text, 1, Rational.ONE, Rational.ZERO, List.of());
        requireRoundTrip(Project.builder(text)
                .title(Optional.of(text))
                .add(Resource.machine(text, List.of(text)))
                .add(Activity.of(text, List.of(mode)).withFixed(OptionalLong.empty(), OptionalInt.of(0)))
                .build());
    }

    @Test
    void awkwardNumbersAndTimesAreSpeltExactly() {
        ZonedDateTime secondTime = ZonedDateTime.of(2026, 10, 25, 2, 30, 0, 0, ZoneId.of("Europe/Madrid"))
                .withLaterOffsetAtOverlap();
        Mode mode = new Mode("a`b\\u0041 \"c\"\n", 7, Rational.of(1, 3), Rational.of(-1, 1L << 50), List.of());
        requireRoundTrip(Project.builder("j301_2")
                .clock(Optional.of(new Clock(Duration.ofSeconds(100), Optional.of(secondTime))))
                .horizon(OptionalLong.of(Limits.WHOLE_NUMBER))
                .add(Activity.of("80%", List.of(mode)))
                .objective(Objective.minimize(Map.of()))
                .build());
    }

    @Test
    void theExamplesAreReadBackTheSame() throws IOException, InputException {
        for (Path file : Texts.energyFilesIn(Texts.ROOT.resolve("examples"))) {
            requireRoundTrip(EnergyFiles.load(file, Optional.empty()).project());
        }
    }

    /** Links have no order in the text. */
    private static void requireRoundTrip(Project project) {
        String text = EnergyFiles.print(project);
        Project read = Texts.lower(text);

        assertThat(read.links()).as(text).containsExactlyInAnyOrderElementsOf(project.links());
        assertThat(read.toBuilder().links(project.links()).build()).as(text).isEqualTo(project);
        assertThat(Texts.lower(EnergyFiles.print(read))).isEqualTo(read);
    }
}

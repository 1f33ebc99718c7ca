package org.psplib.energy.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.testing.SharedData;

/** The public plant projects, whose optimal schedules and values were worked out elsewhere. */
class PlantCasesTest {
    @Test
    void eachOptimalScheduleIsValidAndHasItsValue() throws IOException, InputException {
        Path folder = SharedData.path("data/plant-cases");
        List<String> rows = Files.readAllLines(folder.resolve("optima.csv"));

        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            Project project = EnergyFiles.load(folder.resolve(cells[0] + ".energy"), Optional.empty())
                    .project();
            Schedule schedule = new Schedule(Stream.of(cells[3].split(" ", -1))
                    .map(placed -> placed.split("@", -1))
                    .map(placed -> new Schedule.Assignment(Integer.parseInt(placed[0]) - 1, Long.parseLong(placed[1])))
                    .toList());

            Verdict checked = new Checker(project).check(schedule);

            assertThat(checked.violations()).as(cells[0]).isEmpty();
            assertThat(checked.measures().orElseThrow().objective())
                    .as(cells[0])
                    .isEqualTo(Rational.parse(cells[1]));
        }
        assertThat(rows).hasSize(61);
    }

    @Test
    void theSearchFindsEachOptimum() throws IOException, InputException {
        Path folder = SharedData.path("data/plant-cases");
        List<String> rows = Files.readAllLines(folder.resolve("optima.csv"));

        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            Project project = EnergyFiles.load(folder.resolve(cells[0] + ".energy"), Optional.empty())
                    .project();

            assertThat(Workbench.solve(project, "search", SolveOptions.DEFAULT.withSchedules(4000))
                            .value())
                    .as(cells[0])
                    .contains(Rational.parse(cells[1]));
        }
    }

    @Test
    void theWorkshopLoadsWithoutAWarning() throws InputException {
        LoadedProject loaded = EnergyFiles.load(SharedData.path("spec/language/workshop.energy"), Optional.empty());

        assertThat(loaded.warnings()).isEmpty();
        assertThat(loaded.project().size()).isEqualTo(17);
        assertThat(loaded.project().orders()).extracting(Order::name).containsExactly("g1", "g2", "g3", "g4");
    }
}

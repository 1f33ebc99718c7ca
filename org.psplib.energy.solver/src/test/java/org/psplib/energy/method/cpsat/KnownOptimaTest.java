package org.psplib.energy.method.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.formats.benchmark.EnergyExtension;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;
import org.psplib.energy.testing.SharedData;

/** Some settings of CP-SAT prove what is false, and only on projects too large for brute force. */
class KnownOptimaTest {
    @Test
    void noProofCutsOffAKnownOptimum() throws IOException {
        List<String[]> proved = Files.readAllLines(SharedData.path("reference/efficiency.csv")).stream()
                .filter(line -> line.startsWith("j30") && line.endsWith(",yes"))
                .map(line -> line.split(","))
                .toList();
        assertThat(proved).isNotEmpty();
        assertThat(NativeLibrary.problem()).isEmpty();

        for (String[] row : proved) {
            Project project = EnergyExtension.extend(
                    Workbench.readBenchmark(SharedData.path("data/psplib/j30/" + row[0] + ".sm")), 0);
            Run run = Run.detached(project, SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2)));
            Rational energy = Rational.of(Long.parseLong(row[4]));
            try (SolverThreads threads = new SolverThreads(run)) {
                new WindowQuery(threads)
                        .solve(
                                project,
                                ProjectWindow.upTo(Long.parseLong(row[3])),
                                Optional.of(new WindowQuery.Cutoff(energy, true)),
                                WindowQuery.Effort.of(1),
                                bound -> {});
            }

            assertThat(run.best().map(best -> best.measures().energy()))
                    .as(row[0])
                    .contains(energy);
        }
    }
}

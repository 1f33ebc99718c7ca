package org.psplib.energy.method.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.RandomProjects;

class LpFilesTest {
    private static final Path GLPK = Path.of("/usr/bin/glpsol");

    @ParameterizedTest
    @ValueSource(strings = {"--lp", "--freemps"})
    void anIndependentSolverFindsTheOptimumOfBruteForce(String format, @TempDir Path folder) throws Exception {
        Assumptions.assumeTrue(Files.isExecutable(GLPK), "Skipped: GLPK (Debian's glpk-utils) is not installed.");
        for (long seed = 0; seed < 40; seed++) {
            Project project = RandomProjects.small(seed);
            if (TemporalNetwork.of(project).hasContradictingLags()) {
                continue;
            }
            Path model = Files.writeString(
                    folder.resolve("model"), format.equals("--lp") ? LpFiles.lp(project) : LpFiles.mps(project));
            Path answer = folder.resolve("answer");
            Process glpk = new ProcessBuilder(GLPK.toString(), format, model.toString(), "--write", answer.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertThat(glpk.waitFor()).as(project.name()).isZero();

            // The line reads: s mip ROWS COLUMNS STATUS VALUE
            String[] summary = Files.readAllLines(answer).stream()
                    .filter(line -> line.startsWith("s "))
                    .findFirst()
                    .orElseThrow()
                    .split(" ");
            Optional<Measures> optimum = BruteForce.solve(project).map(Solution::measures);
            assertThat(summary[4].equals("o")).as(project.name()).isEqualTo(optimum.isPresent());
            optimum.map(best ->
                            project.objective().isMaximized() ? best.energy().times(best.makespan()) : best.objective())
                    .ifPresent(value -> assertThat(Double.parseDouble(summary[5]))
                            .as(project.name())
                            .isCloseTo(value.doubleValue(), within(1e-6)));
        }
    }

    @Test
    void namesCannotBreakOutOfTheirPlace() {
        List<Mode> modes = List.of(Mode.of("m", 1, 1, 1));
        Project project = Project.builder("a\nEnd")
                .add(Resource.renewable("<= 5\n\\", 1))
                .add(Activity.of("fundición", modes))
                .add(Activity.of("fundicion", modes))
                .add(Activity.of("=1+\"x\"\nEnd", modes))
                .build();

        String text = LpFiles.lp(project);

        assertThat(text)
                .contains(
                        "x_1_fundicion_m1_t0", "x_2_fundicion_m1_t0", "x_3__1__x__End_m1_t0", "capacity_1____5___t0:");
        assertThat(text.lines().filter("End"::equals)).hasSize(1);
    }

    @Test
    void refusesAModelThatWouldFillTheMemory() {
        List<Mode> modes = List.of(Mode.of("m", 1_000_000, 1));
        Project project = Project.builder("long")
                .add(Activity.of("a", modes))
                .add(Activity.of("b", modes))
                .build();

        assertThatThrownBy(() -> LpFiles.mps(project))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("million terms");
    }
}

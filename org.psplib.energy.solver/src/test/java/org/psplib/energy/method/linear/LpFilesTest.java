package org.psplib.energy.method.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.Projects;
import org.psplib.energy.testing.RandomProjects;
import org.psplib.energy.testing.UnusualNumbers;

class LpFilesTest {
    private static final Path GLPK = Path.of("/usr/bin/glpsol");

    @ParameterizedTest
    @ValueSource(strings = {"--lp", "--freemps"})
    void anIndependentSolverFindsTheOptimumOfBruteForce(String format, @TempDir Path folder) throws Exception {
        Assumptions.assumeTrue(Files.isExecutable(GLPK), "Skipped: GLPK (Debian's glpk-utils) is not installed.");
        for (long seed = 0; seed < 60; seed++) {
            Project project = inUnusualNumbers(RandomProjects.small(seed), seed);
            if (TemporalNetwork.of(project).hasContradictingLags()) {
                continue;
            }
            String text = format.equals("--lp") ? LpFiles.lp(project) : LpFiles.mps(project);
            Path model = Files.writeString(folder.resolve("model"), text);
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
                    .ifPresent(value -> assertThat(Double.parseDouble(summary[5]) * objectiveUnit(text))
                            .as(project.name())
                            .isCloseTo(
                                    value.doubleValue(),
                                    within(1e-6 * Math.max(objectiveUnit(text), Math.abs(value.doubleValue())))));
        }
    }

    @Test
    void factorsStayInTheRangeThatSolversAccept() {
        ProjectBuilder coprime = Project.builder("coprime")
                .horizon(OptionalLong.of(60))
                .loadShape(Optional.of(new LoadShape(
                        "limit",
                        new LoadShape.Band(Optional.empty(), Optional.of(Series.constant(30))),
                        LoadShape.Band.OPEN)))
                .objective(Objective.minimize(Measure.PEAK));
        IntStream.of(7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53)
                .forEach(duration -> coprime.add(Activity.of("a" + duration, List.of(Mode.of("m", duration, 100)))));

        for (int exponent : new int[] {0, 20, -20}) {
            String text = LpFiles.lp(UnusualNumbers.timesPowerOfTen(coprime.build(), exponent));
            DoubleSummaryStatistics factors = Pattern.compile(" [+-] ([0-9.]+) ")
                    .matcher(text)
                    .results()
                    .mapToDouble(found -> Double.parseDouble(found.group(1)))
                    .summaryStatistics();
            assertThat(factors.getMin()).isBetween(1e-3, 1.0);
            assertThat(factors.getMax()).isBetween(1.0, 1e6);
        }
    }

    @Test
    void refusesByNameWhatItHasNoPlaceFor() {
        Project project = Project.builder("hot")
                .add(Resource.renewable("furnace", 1)
                        .withDowntime(new Downtime(Rational.ONE, Optional.empty(), List.of())))
                .add(Projects.task("melt", 1, 1))
                .build();

        assertThatThrownBy(() -> LpFiles.lp(project))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("idle power (furnace)");
    }

    private static Project inUnusualNumbers(Project project, long seed) {
        return switch ((int) (seed % 6)) {
            case 0 -> UnusualNumbers.withDecimals(project, 9, seed);
            case 1 -> UnusualNumbers.timesPowerOfTen(project, 18);
            case 2 -> UnusualNumbers.timesPowerOfTen(project, -12);
            default -> project;
        };
    }

    private static double objectiveUnit(String text) {
        Matcher remark =
                Pattern.compile("Multiply the objective by ([0-9.]+)\\.").matcher(text);
        return remark.find() ? Double.parseDouble(remark.group(1)) : 1;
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

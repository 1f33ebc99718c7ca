package org.psplib.energy.formats.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.formats.jobs.Reduction;
import org.psplib.energy.formats.jobs.TableScope;
import org.psplib.energy.formats.progen.ProgenWriter;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Origin;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.RandomProjects;

class BenchmarkFormatTest {
    @Test
    void aMultiModeFileKeepsNamesOrderBudgetsHorizonAndObjective() throws Exception {
        Project project = Project.builder("sample")
                .title(Optional.of("<a> & \"b\"\nPRECEDENCE RELATIONS:"))
                .add(Resource.nonRenewable("cash", 9))
                .add(new Resource(
                        "crew", Optional.of("=1+1"), Optional.of(Series.constant(3)), OptionalLong.of(8), List.of()))
                .add(Resource.machine("fundición", List.of("melt", "pour")))
                .add(Activity.of("last", List.of(Mode.of("80%", 2, 3, 1, 2, 1), Mode.of("m1", 1, 5, 4, 3, 0))))
                .add(Activity.of("milestone", List.of(Mode.of("m1", 0, 0))))
                .add(Link.finishToStart(1, 0))
                .horizon(OptionalLong.of(12))
                .energyBudget(Optional.of(Rational.of(50)))
                .build();
        Export export = BenchmarkFormat.MM.write(project);
        assertThat(export.losses()).isEmpty();
        assertThat(withoutOrigin(Samples.load(export.text()).project())).isEqualTo(project);
    }

    @Test
    void namesEachLoss() throws Exception {
        Project project = Samples.load(Samples.withEnergy()).project();
        assertThat(BenchmarkFormat.RCP.write(project).losses())
                .containsExactlyInAnyOrder(
                        "The budget of D1 is left out.",
                        "Only the first mode of j2 is kept.",
                        "The energy of j2, j3, j4 is left out.",
                        "The horizon is left out.",
                        "The energy budget is left out.",
                        "The objective is left out; the file is solved for makespan.",
                        "Names, titles and skills are left out; jobs and resources go by number.");
    }

    @Test
    void eachFeatureOfAPlantIsNamedByTheFormatsThatLoseIt() {
        for (long seed = 0; seed < 100; seed++) {
            Project plant = RandomProjects.plant(seed);
            for (BenchmarkFormat format : List.of(BenchmarkFormat.SM, BenchmarkFormat.RCP, BenchmarkFormat.SCH)) {
                String losses = String.join(" ", format.write(plant).losses());
                Support.PROJECTS
                        .unhandled(plant)
                        .forEach(feature -> assertThat(losses).contains(feature.describeIn(plant)));
            }
        }
    }

    @Test
    void anAssumedHorizonNeverBecomesAConstraint() throws Exception {
        Project project = Samples.load(Samples.PATTERSON).project().toBuilder()
                .assumedHorizon(3, 3)
                .build();
        for (BenchmarkFormat format : BenchmarkFormat.values()) {
            Project read = Samples.load(format.write(project).text()).project();
            assertThat(read.horizon().isEmpty() || read.horizonIsAssumed())
                    .as(format.name())
                    .isTrue();
        }
    }

    @Test
    void aProgenFileAlwaysHasALineOfCapacities() {
        Project bare = Project.builder("p")
                .add(Activity.of("j2", List.of(Mode.of("m1", 2, 0))))
                .build();
        assertThat(BenchmarkFormat.SCH.write(bare).text()).startsWith("1\t1\t").endsWith("\n1\n");
    }

    @Test
    void whatRemainsOfAnyProjectAfterItsLossesSurvivesAnotherExport() throws Exception {
        for (long seed = 0; seed < 200; seed++) {
            Project project = seed % 2 == 0 ? RandomProjects.small(seed) : RandomProjects.plant(seed);
            for (BenchmarkFormat format : BenchmarkFormat.values()) {
                Project once = Samples.load(format.write(project).text()).project();
                assertThat(once.size()).isEqualTo(project.size());
                Export again = format.write(once);
                assertThat(again.losses()).isEmpty();
                assertThat(withoutOrigin(Samples.load(again.text()).project()))
                        .as("seed %d as %s", seed, format)
                        .isEqualTo(withoutOrigin(once));
            }
        }
    }

    @Test
    void startToStartLagsStandForEveryKindOfLinkAndWindow() throws Exception {
        for (long seed = 0; seed < 150; seed++) {
            Project project = Reduction.of(RandomProjects.small(seed), TableScope.numbered(ProgenWriter.SUPPORT))
                    .project();
            Project read =
                    Samples.load(BenchmarkFormat.SCH.write(project).text()).project();
            assertThat(optimum(read)).as("seed %d", seed).isEqualTo(optimum(project));
        }
    }

    @Test
    void theDrawDependsOnSeedInstanceAndJob() {
        // Jobs 2 and 3 of the library's j301_2.
        assertThat(IntStream.of(2, 3).map(job -> EnergyExtension.standardEnergy(0, "j301_2", job)))
                .containsExactly(8, 9);
        assertThat(LongStream.range(0, 200)
                        .mapToInt(seed -> EnergyExtension.standardEnergy(seed, "a", 2))
                        .distinct()
                        .sorted())
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    }

    private static Optional<Rational> optimum(Project project) {
        return BruteForce.solve(project).map(best -> best.measures().objective());
    }

    private static Project withoutOrigin(Project project) {
        return project.toBuilder().origin(Origin.NONE).build();
    }
}

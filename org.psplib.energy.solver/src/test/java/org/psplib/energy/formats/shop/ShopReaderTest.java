package org.psplib.energy.formats.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.formats.bounds.Bounds;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;
import org.psplib.energy.testing.SharedData;

class ShopReaderTest {
    /** A slash stands for a line end. */
    private static Project read(String text) throws InputException {
        return BenchmarkFiles.parse(Path.of("shop.rcp"), text.replace('/', '\n'), Optional.empty())
                .project();
    }

    /** Each activity with the machine index and duration of each mode. */
    private static String operations(Project project) {
        return project.activities().stream()
                .map(activity -> activity.name()
                        + activity.modes().stream()
                                .map(mode -> mode.demands().get(0).resource() + ":" + mode.duration())
                                .toList())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 3/0 5 1 6 2 7/2 8 0 9 1 4/",
                "2 3/1 5 2 6 3 7/3 8 1 9 2 4",
                "#++++/# instance {a}/#++++/2\t3/0 5 1 6 2 7 # first//2 8 0 9 1 4/",
                " ++++/ instance a/ ++++/ A 2x3 instance/ of ours/ (Table 1)/ 2 3/ 0 5 1 6 2 7/ 2 8 0 9 1 4/ +++ EOF +++",
                "2 3/0 5 1 6 2 7 -1 -1/2 8 0 9 1 4 -1 -1",
                "2 3/0 5 1 6/2 7/2 8 0 9/1 4",
                "Nb of jobs, Nb of Machines, Time seed/2 3 840 398 30 21/Times/5 6 7/8 9 4/Machines/1 2 3/3 1 2",
                "2 3/5 6 7/8 9 4/1 2 3/3 1 2",
                "2 3 1/3 1 1 5 1 2 6 1 3 7/3 1 3 8 1 1 9 1 2 4",
                "2 3/3 1 0 5 1 1 6 1 2 7/3 1 2 8 1 0 9 1 1 4",
                "2 3 1,00/3 1 1 5/1 2 6 1 3 7/3/1 3 8 1 1 9 1 2 4"
            })
    void readsOneShopInEveryLayout(String text) throws InputException {
        Project project = read(text);
        assertThat(operations(project)).isEqualTo("j1o1[0:5] j1o2[1:6] j1o3[2:7] j2o1[2:8] j2o2[0:9] j2o3[1:4]");
        assertThat(project.links())
                .containsExactly(
                        Link.finishToStart(0, 1),
                        Link.finishToStart(1, 2),
                        Link.finishToStart(3, 4),
                        Link.finishToStart(4, 5));
        assertThat(project.resources()).hasSize(3).allMatch(machine -> machine.isSingle());
    }

    @Test
    void givesAnOperationAModeForEachMachine() throws InputException {
        Project project = read("2 3 1.5/2  2 1 5 3 4  1 2 6/2  1 3 0  2 1 7 2 3");
        assertThat(operations(project)).isEqualTo("j1o1[0:5, 2:4] j1o2[1:6] j2o1[2:0] j2o2[0:7, 1:3]");
        assertThat(project.resources().get(0).name()).isEqualTo("M1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 2/0 5 1 6/1 8 0 9|:3:1|ends before job 3 of 3",
                "3 2/0 5 1 6/1 8 0 9/1 3|:4:1|The last job has 1 operations",
                "3 2/0 5 1 6/1 8 0/1 3 0 2|:3:6|a duration of job 2",
                "3 2/0 5 1 6/1 8 0 9.5/1 3 0 2|:3:7|Write a whole number",
                "3 2/0 5 1 6/1 8 7 9/1 3 0 2|:3:5|7 cannot be a machine",
                "2 2/0 5 1 6/1 8 2 9|:3:5|both machine 0 and machine 2",
                "2 2/0 5 1 6/1 8 0 9/instance b/2 2/0 5 1 6/1 8 0 9|:5:1|a file of its own",
                "3 2 1/1 1 1 5/2 1 2 6/1 1 1 4|:3:8|machines for operation 2 of job 2",
                "2 2/Times/5 6/Machines/1 2/2 1|:4:1|a duration of job 2"
            })
    void namesThePlaceAndCauseOfDamage(String text, String place, String cause) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(place).hasMessageContaining(cause);
    }

    /** Small numbers make the rows of the two formats as alike as they can be. */
    @Test
    void tellsPattersonFilesAndShopsApart() throws InputException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            int jobs = random.nextInt(3, 6);
            int machines = random.nextInt(1, 7);
            StringBuilder patterson = new StringBuilder(jobs + " " + machines + "/" + "1 ".repeat(machines));
            StringBuilder shop = new StringBuilder(jobs + " " + machines);
            for (int job = 1; job <= jobs; job++) {
                patterson.append('/').append(random.nextInt(1, 3)).append(' ');
                shop.append('/');
                for (int machine = 0; machine < machines; machine++) {
                    patterson.append(random.nextInt(2)).append(' ');
                    shop.append((machine + job) % machines + " " + random.nextInt(1, 3) + " ");
                }
                patterson.append(job < jobs && random.nextBoolean() ? "1 " + jobs : "0");
            }
            assertThat(read(patterson.toString()).resources().get(0).name()).isEqualTo("R1");
            assertThat(read(shop.toString()).size()).as("%s", shop).isEqualTo(jobs * machines);
        }
    }

    @Test
    void readsEveryPublicShopAndFindsItsBounds() throws IOException, InputException {
        Bounds bounds = Bounds.read(SharedData.path("data/shop/bounds.csv"));
        for (String set : List.of("data/shop/jsp", "data/shop/fjsp")) {
            try (Stream<Path> files = Files.list(SharedData.path(set))) {
                for (Path file : files.toList()) {
                    Project project = BenchmarkFiles.read(file).project();
                    int jobs = Integer.parseInt(Files.readString(file).strip().split("\\s", 2)[0]);
                    assertThat(project.size() - project.links().size()).isEqualTo(jobs);
                    assertThat(bounds.of(project.name())).as(project.name()).isPresent();
                }
            }
        }
    }
}

package org.psplib.energy.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;
import org.psplib.energy.testing.BruteForce;

class SeriesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[1, 2, 3, 4, 5, 6, 7]                                   | 1 2 3 4 5 6",
                "[1, 2] repeating                                        | 1 2 1 2 1 2",
                "[1, 2] every 3 h                                        | 1 1 1 2 2 2",
                "every 2 [1, 2] repeating                                | 1 1 2 2 1 1",
                "1 except 2 from 1 to 5 except 3 from 2 h to 3 h         | 1 2 3 2 2 1",
                "1 except 2 from 23:00 to 01:00                          | 1 2 2 1 1 1",
                "1 except 2 from 23:00 to 01:00 on fri                   | 1 2 2 1 1 1",
                "1 except 2 from 23:00 to 01:00 on Saturday              | 1 1 1 1 1 1",
                "1 except 2 from 21:00 to 24:00                          | 2 2 1 1 1 1",
                "1 except 2 on sun to fri                                | 2 2 1 1 1 1",
                "1 except -2 on weekends                                 | 1 1 -2 -2 -2 -2",
                "1 except 2 on \"2026-03-06\"                            | 2 2 1 1 1 1",
                "1 except 2 from 1 to 4 on sat                           | 1 1 2 2 1 1",
                "1 except 2 from \"2026-03-01\" to \"2026-03-07 01:00\"  | 2 2 2 1 1 1",
                "90 per MWh except 140 from 0 to 1 except 1 per kWh from 1 to 2 | 0.14 1 0.09 0.09 0.09 0.09"
            })
    void pricesFromFridayAtTen(String series, String expected) {
        assertThat(prices("2026-03-06 22:00", series, 6)).isEqualTo(expected);
    }

    @Test
    void clockTimesHoldOnDaysOf23And25Hours() {
        String series = "0 except 1 from 02:00 to 03:00 except 2 from 04:00 to 05:00";

        assertThat(prices("2026-03-29 00:00", series, 6)).isEqualTo("0 0 0 2 0 0");
        assertThat(prices("2026-10-25 00:00", series, 7)).isEqualTo("0 0 1 1 0 2 0");
    }

    @Test
    void aClockTimeIsItsFirstOccurrence() {
        Activity activity = Texts.project("""
                start "2026-03-28 06:00" in "Europe/Madrid"  slot 1 h
                activity a { duration 1  release 06:00  deadline 06:00  fixed at 22:00 }""").activity(0);

        assertThat(activity.release()).isZero();
        assertThat(activity.deadline()).hasValue(23);
        assertThat(activity.fixedStart()).hasValue(16);
    }

    @Test
    void slotsOfADayFollowTheCalendarOverAChangeOfClocks() {
        Project project = Texts.project("""
                start "2026-03-26" in "Europe/Madrid"  slot 1 d  horizon 12 d
                resource r capacity 1 except 0 on weekends""");

        assertThat(Texts.slots(project.resources().get(0).capacity().orElseThrow(), 12))
                .isEqualTo("1 1 0 0 1 1 1 1 1 0 0 1");
    }

    @Test
    void aCalendarNeedsNoHorizon() {
        Project project = Texts.project("""
                resource r capacity [0, 0, 0, 0, 1] repeating
                activity a { duration 1  uses r }  activity b { duration 1  uses r }  activity c { duration 1  uses r }""");

        assertThat(BruteForce.solve(project).orElseThrow().measures().makespan())
                .isEqualTo(15);
    }

    @Test
    void filesAreAlignedAndScaled(@TempDir Path folder) throws IOException, InputException {
        Files.writeString(
                folder.resolve("my prices.csv"), "Zeit;Nord;Süd\n02.03.2026 05:00;1;12,5\n02.03.2026 06:00;1;-4\n");
        Files.writeString(folder.resolve("load.csv"), "Limit [MW]\n1\n2\n");
        Path file = Files.writeString(folder.resolve("p.energy"), """
                project P {
                    start "2026-03-02 06:00" in "Europe/Madrid"  slot 30 min  horizon 2 h  currency GBP
                    tariff { price file "my prices.csv" column "Süd" p per kWh in "Europe/London" }
                    loadshape { allowed at most file "load.csv" repeating }
                }""");
        Project project = EnergyFiles.load(file, Optional.empty()).project();

        assertThat(Texts.slots(project.tariff().orElseThrow().price(), 4)).isEqualTo("0.125 0.125 -0.04 -0.04");
        assertThat(Texts.slots(project.loadShape().orElseThrow().allowed().max().orElseThrow(), 4))
                .isEqualTo("500 1000 500 1000");

        Files.writeString(folder.resolve("load.csv"), "Limit [MW]\n30\n");
        assertThat(EnergyFiles.load(file, Optional.empty())
                        .project()
                        .loadShape()
                        .orElseThrow()
                        .allowed()
                        .max())
                .contains(Series.constant(15_000));
    }

    private static String prices(String start, String series, int slots) {
        Project project = Texts.project("start \"" + start + "\" in \"Europe/Madrid\" slot 1 h horizon " + slots
                + " tariff { price " + series + " }");
        return Texts.slots(project.tariff().orElseThrow().price(), slots);
    }
}

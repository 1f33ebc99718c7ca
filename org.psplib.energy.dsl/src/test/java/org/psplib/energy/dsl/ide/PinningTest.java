package org.psplib.energy.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

class PinningTest {
    private static final String SHOP = """
            routing Gear { activity mill { needs milling  duration 1 h } }
            project Shop {
                start "2026-10-25 00:00" in "Europe/Madrid"
                slot 30 min
                resource left skills milling
                resource right skills milling
                order g1 of Gear
                activity pack { duration 1 h }
                activity ship {
                    duration 1 h // by lorry
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void pinsGoIntoBlocksOfEitherLayoutAndAnOrdersActivityGetsAnAmendment() throws Exception {
        assertThat(pinAll(SHOP, "Shop", new int[] {1, 0, 0}, 1, 2, 20))
                .isEqualTo(SHOP.replace("pack { duration 1 h }", "pack { duration 1 h  fixed at \"2026-10-25 01:00\" }")
                        .replace("lorry\n    }\n", """
                                lorry
                                        fixed at "2026-10-25 09:00"
                                    }
                                    activity g1.mill { fixed at "2026-10-25 00:30" in mode right }
                                """));
    }

    @Test
    void aSecondPinReplacesTheFirstEvenInTheHourThatTheClocksRepeat() throws Exception {
        String once = pinAll(SHOP.replace("\n", "\r\n"), "Shop", new int[] {1, 0, 0}, 1, 2, 20);
        String twice = pinAll(once, "Shop", new int[3], 4, 6, 0);
        assertThat(twice.split("fixed at", -1)).hasSize(4);
        assertThat(twice.replace("\r\n", "")).doesNotContain("\n");
    }

    @Test
    void anInheritedActivityIsRestatedSoThatTheBaseStaysFree() throws Exception {
        String base =
                "project Base { activity a { duration 2 }  activity b after a { duration 3  levels 80%, 100%  energy 9 } }\n";
        assertThat(pinAll(base + "project Rush extends Base {}\n", "Rush", new int[2], 1, 5))
                .isEqualTo(
                        base + "project Rush extends Base { activity a { duration 2  fixed at 1 }  activity b after a"
                                + " { duration 3  levels 80%, 100%  energy 9  fixed at 5 in mode 80% } }\n");
    }

    @Test
    void aTextThatNoLongerFitsIsRefused() throws Exception {
        Project solved = load(SHOP, "Shop");
        Schedule schedule = Schedule.of(new int[] {1, 0, 0}, new long[3]);
        Map.of(
                        SHOP.replace("g1", "g2"),
                        "no longer has an activity g1.mill",
                        SHOP.replace("right", "other"),
                        "no longer has the mode",
                        SHOP.replace("Shop", "Works"),
                        "no longer holds the project Shop",
                        SHOP + "}",
                        "syntax error")
                .forEach((text, message) -> assertThatThrownBy(
                                () -> Pinning.edits(file(), text, solved, schedule, List.of(0)))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(message));
    }

    /** Also checks that the new text means these starts and modes. */
    private String pinAll(String text, String name, int[] modes, long... starts) throws Exception {
        Project solved = load(text, name);
        List<Integer> all = IntStream.range(0, solved.size()).boxed().toList();
        String pinned = Edit.apply(text, Pinning.edits(file(), text, solved, Schedule.of(modes, starts), all));
        List<Activity> activities = load(pinned, name).activities();
        assertThat(activities.stream()
                        .mapToLong(activity -> activity.fixedStart().orElseThrow())
                        .toArray())
                .isEqualTo(starts);
        assertThat(activities.stream()
                        .mapToInt(activity -> activity.fixedMode().orElse(0))
                        .toArray())
                .isEqualTo(modes);
        return pinned;
    }

    private Project load(String text, String name) throws Exception {
        return EnergyFiles.load(Files.writeString(file(), text), Optional.of(name))
                .project();
    }

    private Path file() {
        return folder.resolve("shop.energy");
    }
}

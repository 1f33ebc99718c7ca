package org.psplib.energy.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;

/** What becomes of an order table's rows in a project. */
class OrderRowsTest {
    private static final String MORNING = "start \"2026-06-01 06:00\" in \"Europe/Berlin\" slot 15 min";

    @TempDir
    Path folder;

    private LoadedProject load(String clock, String table) throws IOException, InputException {
        Files.writeString(folder.resolve("o.csv"), table.replace('~', '\n'));
        return EnergyFiles.load(Files.writeString(folder.resolve("p.energy"), """
                routing Gear { activity cut { duration 1 min each } }
                routing Ring { activity cut { duration 1 d } }
                routing RING { activity cut { duration 1 d }  activity wash { duration 1 d } }
                project P { %s  orders file "o.csv"  minimize makespan + tardiness }
                """.formatted(clock)), Optional.empty());
    }

    private static List<String> warnings(LoadedProject loaded, String code) {
        return loaded.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(Diagnostic::message)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-06-01 07:12:41 | 2026-06-01 16:59:57 | 2026-06-01 23:59 | 5 | 43 | 71 | 3
            07:00:01            | 16:59:57            | 05:59            | 5 | 43 | 95 | 3
            61 min              | 1.1 h               | 25:14:59         | 5 | 4  | 100 | 3
            2026-06-01 05:59:01 | 2026-06-01 05:59:01 | 12:01            | 0 | -1 | 24 | 2
            """)
    void timesInsideASlotAreRoundedToTheSafeSideWithOneNote(
            String release, String due, String deadline, long from, long by, long latest, int rounded)
            throws Exception {
        LoadedProject loaded = load(
                MORNING,
                "order,routing,qty,release,due,deadline~a,Gear,15," + String.join(",", release, due, deadline));
        Project project = loaded.project();
        assertThat(project.activity(0).release()).isEqualTo(from);
        assertThat(project.orders().get(0).due().orElseThrow().time()).isEqualTo(by);
        assertThat(project.activity(0).deadline()).hasValue(latest);
        assertThat(warnings(loaded, "not-whole-slots"))
                .singleElement()
                .asString()
                .contains(rounded + " times in all");
    }

    @Test
    void slotsOfADayFollowTheCalendarAcrossAClockChange() throws Exception {
        Project project = load(
                        "start \"2026-03-28\" in \"Europe/Berlin\" slot 1 d",
                        "order,routing,release,due~a,Ring,2026-03-30 00:30,2026-03-31 00:30")
                .project();
        assertThat(project.activity(0).release()).isEqualTo(3);
        assertThat(project.orders().get(0).due().orElseThrow().time()).isEqualTo(3);
    }

    @Test
    void aDeadlineOfTodayIsTheEndOfToday() throws Exception {
        LoadedProject loaded = load(MORNING, "order,routing,qty,deadline~a,Gear,15,2026-06-01");
        assertThat(loaded.project().activity(0).deadline()).hasValue(72);
        assertThat(warnings(loaded, "bad-time")).singleElement().asString().contains("dates end at");
        assertThatThrownBy(() -> load(MORNING, "order,routing,qty,deadline~a,Gear,15,2026-05-31"))
                .hasMessageContaining("lies before the project's start");
    }

    @Test
    void aRoutingInAnotherLetterCaseCountsWhereOnlyOneFits() throws Exception {
        assertThat(load(MORNING, "order,routing~a,GEAR~b,RING").project().orders())
                .extracting(Order::routing)
                .containsExactly("Gear", "RING");
        assertThatThrownBy(() -> load(MORNING, "order,routing~a,ring")).hasMessageContaining("no routing named 'ring'");
    }

    @Test
    void aMissingQuantityIsToldWhereTheRoutingCountsPieces() throws Exception {
        assertThat(warnings(load(MORNING, "order,routing,Lot~a,Ring,5~b,Gear,5~c,Gear,5"), "missing-quantity"))
                .singleElement()
                .asString()
                .contains("row 3", "and 1 more", "with quantity");
        assertThat(warnings(load(MORNING, "order,routing,qty~a,Gear,5~b,Gear,"), "missing-quantity"))
                .singleElement()
                .asString()
                .contains("row 3", "blank quantity");
        assertThat(warnings(load(MORNING, "order,routing,qty~a,Gear,5~b,Ring,"), "missing-quantity"))
                .isEmpty();
    }

    @Test
    void ordersWithTooManyActivitiesAreRefused() {
        String rows = IntStream.rangeClosed(0, 50_000)
                .mapToObj(i -> "~" + i + ",RING")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> load(MORNING, "order,routing" + rows))
                .hasMessageContaining("The 50001 orders have 100002 activities");
    }
}

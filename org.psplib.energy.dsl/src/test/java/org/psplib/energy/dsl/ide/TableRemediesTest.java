package org.psplib.energy.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.scoping.TableWords;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.testing.SharedData;

/** Applies every remedy that a message about a table offers, as a user of the quick fixes would. */
class TableRemediesTest {
    private static final String PROJECT = """
            project P {
                start "%s" in "Europe/Berlin"  slot 1 h  horizon 2 h  currency EUR
                activity job { duration 2 h  power 1 kW }
                tariff { price file "table.txt" %s }  minimize cost
            }""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            2024-05-13 02:00 | time,ct/kWh~2024-05-13 00:00,1~2024-05-13 01:00,2~2024-05-13 02:00,3~2024-05-13 03:00,4 | | 0.03 0.04, 0.01 0.02
            2024-05-13 00:00 | time (CET),a,b~2024-05-13 00:00,1,3~2024-05-13 01:00,2,4 | per kWh | 1 2, 3 4
            2024-05-13 00:00 | time (CET),a,b~2024-05-13 00:00,1,3~2024-05-13 01:00,2,4 | column "c" per kWh | 1 2, 3 4
            2024-05-13 00:00 | time,"the ""net"" price",b~00:00,1,3~01:00,2,4 | per kWh | 1 2, 3 4
            2024-05-13 00:00 | t,node,kind,v~00:00,A,x,1~00:00,A,y,2~00:00,B,x,3~01:00,A,x,4~01:00,A,y,5~01:00,B,x,6 | column "A" per kWh | 1 4, 2 5
            2024-05-13 00:00 | time,area,price~00:00,N,100~01:00,N,200 | | 0.1 0.2, 100 200, 1 2
            2024-05-13 00:00 | time,price (€)~00:00,100~01:00,200 | | 0.1 0.2, 100 200
            2024-05-13 00:00 | time,price (cents)~00:00,100~01:00,200 | EUR per kWh | 1 2
            2024-05-13 00:00 | time,price~00:00,100~01:00,200 | | 0.1 0.2, 100 200, 1 2
            2024-05-13 00:00 | time,€/MWh~00:00,100~01:00,200 | ct per kWh | 0.1 0.2
            2024-05-13 02:00 | time (UTC),€/kWh~2024-05-13 00:00,1~2024-05-13 01:00,2 | in "Europe/Berlin" | 1 2
            2024-05-13 01:00 | time (CET),€/kWh~2024-05-13 01:00,1~2024-05-13 02:00,2~2024-05-13 03:00,3 | | 2 3, 1 2
            2024-05-13 00:00 | time,€/kWh~00:00-01:00,1~01:00-02:00,2 | stamps at end | 1 2
            2024-05-13 06:00 | date,hour,€/kWh~2024-05-13,6,1~2024-05-13,7,2~2024-05-13,8,3 | in "CET" | 2 3, 1 2
            2024-06-05 00:00 | time (CET),€/kWh~05/06/2024 00:00,1~05/06/2024 01:00,2 | | 1 2
            2024-05-06 00:00 | time (CET),€/kWh~05/06/2024 00:00,1~05/06/2024 01:00,2 | | 1 2
            2024-06-05 00:00 | day (CET),€/kWh~05/06/2024,1~06/05/2024,2 | | 1 1, 2 2
            2024-05-13 00:00 | time (CET),€/kWh~13/05/2024 00:00,1~13/05/2024 01:00,2 | dates month first | 1 2
            2024-05-13 03:00 | time (CET),€/kWh~2024-05-13 02:00,1~2024-05-13 03:00,2~2024-05-13 06:00,3 | | 2 2
            2024-05-13 00:00 | time (CET),€/kWh~2024-05-13 00:00,1~2024-05-13 01:00,-~2024-05-13 02:00,3 | | 1 1
            2024-05-13 05:00 | from,€/kWh~06:00,2~07:00,3~22:00,1 | | 1 2
            2024-03-31 01:00 | time,€/kWh~2024-03-31 00:00,1~2024-03-31 01:00,2~2024-03-31 02:00,3 | in "Europe/Berlin" | 2 3
            2024-03-31 04:00 | time,€/kWh~2024-03-31 02:00,1~2024-03-31 03:00,2~2024-03-31 04:00,3~2024-03-31 05:00,4 | in "Europe/Berlin" | 2 3
            2024-10-27 04:00 | time,€/kWh~2024-10-27 02:00,1~2024-10-27 03:00,2~2024-10-27 04:00,3~2024-10-27 05:00,4 | in "Europe/Berlin" | 3 4
            2024-10-27 01:00 | time,€/kWh~2024-10-27 00:00,0~2024-10-27 01:00,1~2024-10-27 02:00,2~2024-10-27 02:00,3 | in "UTC+2" | 1 2
            2024-05-13 09:00 | time (EST),€/kWh~2024-05-13 02:00,1~2024-05-13 03:00,2~2024-05-13 04:00,3 | in "America/New_York" | 1 2
            2024-05-13 00:00 | time,€/kWh~00:00,1~01:00,2 | sheet "Prices" | 1 2
            """)
    void everyRemedyGivesAProjectWithoutAProblem(String start, String table, @Nullable String words, String prices)
            throws Exception {
        Files.writeString(folder.resolve("table.txt"), table.replace('~', '\n'));
        Path file = folder.resolve("p.energy");
        List<String> results = new ArrayList<>();
        for (String mended : remedied(file, PROJECT.formatted(start, words == null ? "" : words))) {
            assertThat(issues(file, mended)).as(mended).isEmpty();
            Series price = load(mended).tariff().orElseThrow().price();
            results.add(price.at(0) + " " + price.at(1));
        }
        assertThat(String.join(", ", results)).isEqualTo(prices);
    }

    @Test
    void sheetsAndShortNamesAreOfferedAndComplete() throws Exception {
        try (Workbook workbook = new Workbook(Files.newOutputStream(folder.resolve("table.txt")), "test", "1.0")) {
            for (int price = 1; price <= 2; price++) {
                Worksheet sheet = workbook.newWorksheet("Week " + price);
                sheet.value(0, 1, "Spot (EUR/kWh)");
                for (int hour = 0; hour < 2; hour++) {
                    sheet.value(1 + hour, 0, hour + ":00");
                    sheet.value(1 + hour, 1, price);
                }
            }
        }
        Path file = folder.resolve("p.energy");
        UnaryOperator<String> project = words -> PROJECT.formatted("2024-05-13 00:00", words);
        List<Rational> prices = new ArrayList<>();
        for (String mended : remedied(file, project.apply(""))) {
            prices.add(load(mended).tariff().orElseThrow().price().at(0));
        }
        assertThat(prices).hasToString("[1, 2]");
        assertThat(Marked.of(project.apply("sheet |")).proposals(file)).containsExactly("Week 1", "Week 2");
        assertThat(Marked.of(project.apply("sheet \"Week 2\" column |")).proposals(file))
                .containsExactly("Spot");
        assertThat(Marked.of(project.apply("|")).proposals(file)).contains("sheet", "stamps", "dates", "until");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stamps", "end", "dates", "first", "until", "next", "row"})
    void theWordsForTablesAreNamesToo(String word) throws Exception {
        Project project = load(
                "project % { resource % capacity 1  activity % { duration 1  uses % }  activity b after % { duration 1 } }"
                        .replace("%", word));
        assertThat(project.activity(0).name()).isEqualTo(word);
    }

    @Test
    void anOrderTableTakesTheOrderOfItsDates() throws Exception {
        Files.writeString(folder.resolve("orders.csv"), "order,routing,release\na,R,03/02/2026\n");
        String text = """
                routing R { activity cut { duration 1 d } }
                project P { start "2026-02-01 00:00" in "UTC"  slot 1 d  orders file "orders.csv" }""";
        List<Long> releases = new ArrayList<>();
        for (String mended : remedied(folder.resolve("p.energy"), text)) {
            releases.add(load(mended).activity(0).release());
        }
        assertThat(releases).containsExactly(2L, 29L);
    }

    /** The real downloads: as their projects stand, or after the quick fix that the table names. */
    @ParameterizedTest
    @MethodSource("downloads")
    void aDownloadGivesItsCost(String name, String cost) throws Exception {
        Path file = SharedData.path("cases/prices/" + name + "/p.energy");
        String text = Files.readString(file);
        String words = Map.of(
                        "nyiso-rt-interval-end", "stamps at end",
                        "nyiso-dollar-unit", "stamps at end",
                        "enedis-interval-end", "stamps at end",
                        "ieso-est-all-year", "in \"EST\"",
                        "caiso-column-names", "column \"NP15SLAK_5_N001 LMP\"")
                .get(name);
        if (words != null) {
            text = remedied(file, text).stream()
                    .filter(mended -> mended.contains(words))
                    .findFirst()
                    .orElseThrow();
        }
        Project project = EnergyFiles.sketch(file, text).get(0).project();
        assertThat(LongStream.range(0, project.horizon().orElseThrow())
                        .mapToObj(start -> new Checker(project).check(Schedule.of(new int[] {0}, new long[] {start})))
                        .filter(Verdict::isFeasible)
                        .map(verdict -> verdict.measures().orElseThrow().cost())
                        .min(Comparator.naturalOrder()))
                .contains(Rational.parse(cost));
    }

    static Stream<Object[]> downloads() throws IOException {
        return Files.readAllLines(SharedData.path("cases/prices/expected.csv")).stream()
                .skip(1)
                .map(line -> Arrays.copyOf(line.split(",", 3), 2, Object[].class));
    }

    /** The text after each remedy for its first problem. The message must name the words, and must be gone afterwards. */
    private static List<String> remedied(Path file, String text) {
        Snapshot snapshot = snapshot(file, text);
        Issue issue = snapshot.issues(CancelIndicator.NullImpl).get(0);
        Arrays.stream(issue.getData())
                .forEach(data -> assertThat(issue.getMessage())
                        .contains(TableWords.remedyIn(data).orElseThrow().words()));
        List<String> texts = QuickFix.of(snapshot, issue).stream()
                .map(fix -> Edit.apply(text, fix.edits()))
                .toList();
        assertThat(texts)
                .isNotEmpty()
                .allSatisfy(mended -> assertThat(issues(file, mended)).doesNotContain(issue.getMessage()));
        return texts;
    }

    private static List<String> issues(Path file, String text) {
        return snapshot(file, text).issues(CancelIndicator.NullImpl).stream()
                .filter(issue -> issue.getSeverity() != Severity.INFO)
                .map(Issue::getMessage)
                .toList();
    }

    private static Snapshot snapshot(Path file, String text) {
        return new Snapshot(file, text, Workspace.NONE);
    }

    private Project load(String text) throws IOException, InputException {
        return EnergyFiles.load(Files.writeString(folder.resolve("p.energy"), text), Optional.empty())
                .project();
    }
}

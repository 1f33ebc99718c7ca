package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.TableFile;

class TableCommandsTest {
    private static final String PLANT = """
            routing R { activity cut "=1+1 _x0041_ <&>" { duration 1 h each  power 10 kW  uses `Bill`, `a/b'[c]` } }
            project P {
                start "2026-10-25 00:00" in "Europe/Berlin"  slot 1 h  horizon 6 h  currency EUR
                resource `Bill` capacity 1  warmup 1 h at 5 kW
                resource `a/b'[c]` capacity 1
                order o1 of R { quantity 2  due 01:00 }
                tariff { price 0.25 }
                minimize makespan
            }""";

    @TempDir
    Path folder;

    private static String rows(Path workbook, String sheet) throws InputException {
        return TableFile.open(workbook).sheet(Optional.of(sheet), table -> true).rows().stream()
                .skip(2)
                .map(row -> String.join("|", row.cells()))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void theWorkbookHoldsDatesFiguresAndPlainText() throws Exception {
        Path file = Files.writeString(folder.resolve("p.energy"), PLANT);
        Path plan = folder.resolve("plan.xlsx");
        Call.of("solve", file, "--xlsx", plan).expect(0);
        assertThat(TableFile.open(plan).sheets())
                .containsExactly("Schedule", "Bill (2)", "a b  c", "Orders", "Machines", "Load", "Bill");
        assertThat(rows(plan, "Bill (2)")).isEqualTo("""
                Start|Finish|Task|Title|Quantity|Done
                2026-10-25 00:00|2026-10-25 01:00|Warm up
                2026-10-25 01:00|2026-10-25 02:00|o1.cut|=1+1 _x0041_ <&>|2""");
        assertThat(rows(plan, "Orders")).endsWith("o1|R|2|2026-10-25 01:00|2026-10-25 02:00|2026-10-25 01:00|2|20");
        assertThat(rows(plan, "Load").lines()).hasSize(7).contains("2026-10-25 00:00|5|0.25|0|5");
        assertThat(rows(plan, "Bill")).contains("Energy|6.25\nTotal|6.25");
    }

    @Test
    void onlyAnEarlierWorkbookIsReplacedUnasked() throws IOException {
        Path file = Files.writeString(folder.resolve("p.energy"), "project P { activity a { duration 1 } }");
        Path plan = folder.resolve("plan.xlsx");
        Call.of("solve", file, "--xlsx", plan).expect(0);
        Call.of("solve", file, "--xlsx", plan).expect(0);
        Files.writeString(plan, "notes");
        assertThat(Call.of("solve", file, "--xlsx", plan).err()).contains("--force");
        assertThat(plan).hasContent("notes");
        assertThat(Call.of("solve", file, "--xlsx", "-").err()).contains("not text");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time (UTC),area,EUR/MWh~2026-03-02 00:00,N,1~2026-03-02 00:00,S,2~2026-03-02 01:00,N,3~2026-03-02 01:00,S,4 | tariff { %s } | 2026-03-02 01:00  3
            time (UTC),kWh~2026-03-02 00:00,1~2026-03-02 00:30,2~2026-03-02 01:00,3~2026-03-02 01:30,4                   | %s            | 30 min
            t (UTC),total,kWh~2026-03-02 00:30,1,1~2026-03-02 01:00,6,5~2026-03-02 01:30,8,2~2026-03-02 02:00,15,7       | %s            | 2026-03-02 00:30  5
            Reference,Material,Order Qty,deadline~a,R,2,2026-03-02                                                       | %s            | 2026-03-02 24:00
            order,routing,release~a,R,02/03/2026 01:00                                                                   | %s            | 2026-03-02 01:00
            """)
    void infoOnATableGivesALineThatWorks(String table, String statement, String shown) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), table.replace('~', '\n'));
        String out = Call.of("info", file).expect(0).out();
        assertThat(out).contains(shown);
        String line = out.lines()
                .dropWhile(text -> !text.equals("In a project:"))
                .skip(1)
                .findFirst()
                .orElseThrow();
        Path project = Files.writeString(folder.resolve("p.energy"), """
                routing R { activity cut { duration 1 h } }
                project P { start "2026-03-02 00:00" in "UTC"  slot 1 h  horizon 2 h  order b of R  %s }
                """.formatted(statement.formatted(line)));
        assertThat(Call.of("info", project).expect(0).err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t;a;b;s~00:00;1;10;x~12:00;2;20;x~12:00;9;90;y | where "s" is "x" column "a" + "b" kW  | 12:00  22 | base load file
            Tilaus;Reitti~a1;R                             | with order "Tilaus", routing "Reitti" | a1        | orders file
            """)
    void infoReadsATableWithTheWordsThatItIsGiven(String table, String words, String row, String statement)
            throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), table.replace('~', '\n'));
        assertThat(Call.of("info", file, "--words", words).expect(0).out())
                .contains(row, statement, "table.csv\" " + words + "\n")
                .doesNotContain("To check");
        assertThat(Call.of("info", file, "--words", "where \"s\"").expect(1).err())
                .contains("--words", "where \"Status\" is");
    }

    @Test
    void aMetersEnergyIsBaseLoadAndGenerationAsMeanPower() throws IOException {
        Files.writeString(folder.resolve("meter.csv"), "from,used (kWh),solar (W)\n00:00,1,500\n00:30,3,1500");
        Files.writeString(folder.resolve("list.csv"), "2");
        Path file = Files.writeString(folder.resolve("p.energy"), """
                project P {
                    start "2026-03-02 00:00" in "UTC"  slot 30 min  horizon 1 h  currency EUR
                    base load file "meter.csv" column "used (kWh)"
                    generation file "meter.csv" column "solar (W)"
                    activity a { duration 1 h }
                    loadshape { allowed at most file "list.csv" kWh every 30 min repeating except 5 kW from 00:30 to 01:00 }
                    tariff { price 50 ct per kWh }
                }""");
        assertThat(Call.of("solve", file).expect(0).out()).contains("1.50 EUR", "4.5 kW");
    }
}

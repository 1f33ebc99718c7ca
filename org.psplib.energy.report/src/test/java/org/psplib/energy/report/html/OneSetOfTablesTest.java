package org.psplib.energy.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.formats.result.ResultTable;
import org.psplib.energy.formats.result.ResultTables;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.SmallPlant;
import org.psplib.energy.report.chart.TableText;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Status;
import org.psplib.energy.tables.cells.TableFile;
import org.psplib.energy.tables.export.ScheduleWorkbook;

/** The page and the workbook of one plan show the same tables. */
class OneSetOfTablesTest {
    private static final Project PLANT = SmallPlant.project();
    private static final ResultTables TABLES = new ResultTables(PLANT, SmallPlant.SCHEDULE);

    @Test
    void thePageShowsEachTableAndMarksLatenessAlone() {
        String page = HtmlReport.of(result());
        assertThat(TABLES.plant())
                .extracting(ResultTable::title)
                .containsExactly("Orders", "Machines", "Demand charges");
        TABLES.plant().forEach(table -> assertThat(page).contains(Html.card(table.title(), Html.table(PLANT, table))));
        assertThat(page).containsOnlyOnce("<td class=\"alert\">3 h late</td>");

        ResultTable names = new ResultTable(
                "Names",
                List.of(new ResultTable.Texts("Name", List.of("2 <b> late"))),
                List.of(ResultTable.Emphasis.NONE));
        assertThat(Html.table(PLANT, names)).contains("<td>2 &lt;b&gt; late</td>");
    }

    @Test
    void anActivityHasItsOrderMachinePauseAndPower() {
        TableText activities = TableText.of(PLANT, TABLES.activities(true));
        assertThat(String.join("|", activities.header()))
                .isEqualTo("Activity|Order|Machine|Also uses|Start|Finish|Work|Paused|Energy|Power");
        assertThat(String.join("|", activities.texts().get(0)))
                .isEqualTo("a.mill|a|mill|crew|Mon 1 Jun 01:00|Mon 1 Jun 06:00|3 h|2 h|30 kWh|10 kW");
    }

    @Test
    void theWorkbookHasThemAsFiguresAndDeclaresTheCellsThatItUses(@TempDir Path folder) throws Exception {
        Path plan = folder.resolve("plan.xlsx");
        try (OutputStream out = Files.newOutputStream(plan)) {
            ScheduleWorkbook.write(result(), out);
        }
        assertThat(TableFile.open(plan).sheets())
                .containsExactly("Schedule", "mill", "oven", "Orders", "Machines", "Demand charges", "Load", "Bill");
        assertThat(TableFile.open(plan)
                        .sheet(Optional.of("Demand charges"), any -> true)
                        .rows())
                .map(row -> String.join("|", row.cells()))
                .endsWith(
                        "Demand charge (EUR/kW)|Beyond (kW)|Peak (kW)|From|To|Paid (EUR)",
                        "10|20|34|2026-06-01 06:00|2026-06-01 08:00|140");
        try (ZipFile zip = new ZipFile(plan.toFile())) {
            assertThat(sheet(zip, 1)).contains("<dimension ref=\"A1:J8\"/>");
            assertThat(sheet(zip, 6)).contains("<dimension ref=\"A1:F5\"/>");
        }
        assertThat(ScheduleWorkbook.isUntouched(plan)).isTrue();
    }

    private static String sheet(ZipFile zip, int number) throws IOException {
        try (InputStream in = zip.getInputStream(zip.getEntry("xl/worksheets/sheet" + number + ".xml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Result result() {
        return new Result(
                PLANT,
                "search",
                0,
                Status.FEASIBLE,
                Optional.of(SmallPlant.solution()),
                Optional.empty(),
                1,
                1,
                List.of(),
                List.of(),
                List.of());
    }
}

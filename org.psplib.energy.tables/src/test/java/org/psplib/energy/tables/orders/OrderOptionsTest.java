package org.psplib.energy.tables.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.psplib.energy.tables.cells.StoredWorkbook.CALCULATED;
import static org.psplib.energy.tables.cells.StoredWorkbook.merged;
import static org.psplib.energy.tables.cells.StoredWorkbook.row;
import static org.psplib.energy.tables.orders.OrderTableTest.shown;
import static org.psplib.energy.tables.orders.OrderTableTest.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Limits;
import org.psplib.energy.tables.cells.Selection;
import org.psplib.energy.tables.cells.StoredWorkbook;
import org.psplib.energy.tables.cells.TableOptions;

/** Order lists as ERPs export them, and what a project says about them. */
class OrderOptionsTest {
    @TempDir
    Path folder;

    private OrderTable read(String text, TableOptions options) throws IOException, InputException {
        return OrderTable.read(
                Files.writeString(folder.resolve("orders.csv"), text.replace('~', '\n')), Optional.empty(), options);
    }

    private OrderTable read(String text, Selection selection) throws IOException, InputException {
        return read(text, TableOptions.NONE.withSelection(selection));
    }

    private OrderTable sheet(String format, String xml) throws IOException, InputException {
        return OrderTable.read(
                StoredWorkbook.write(folder, CALCULATED, format, xml), Optional.empty(), TableOptions.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Order No.,Routing,Scrap Qty,Order Qty~a,R,1,7                          | with quantity "Order Qty"
            name,item,quantity~a,R,7                                               | with order "name", routing "item"
            Reference,Product,Product Unit of Measure,Quantity To Produce~a,R,kg,7 | with order "Reference", routing "Product", quantity "Quantity To Produce"
            Werk 1~Auftrag;Materialkurztext;Material;Auftragsmenge (ST)~a;x;R;7    | with order "Auftrag", routing "Material", quantity "Auftragsmenge (ST)"
            Name,Work Order #,Part No,Qty~x,a,R,7                                  | with order "Work Order #", routing "Part No"
            """)
    void anErpsHeadersAreReadAndTheGuessIsShown(String text, String words) throws Exception {
        OrderTable guessed = read(text, Selection.ALL);
        assertThat(shown(guessed)).isEqualTo("a|R|7");
        assertThat(warnings(guessed)).anyMatch(warning -> warning.contains("'" + words + "'"));
        OrderTable confirmed = read(text, guessed.selection());
        assertThat(shown(confirmed)).isEqualTo("a|R|7");
        assertThat(confirmed.warnings()).isEmpty();
    }

    @Test
    void aColumnThatAPlanCanDoWithoutIsOnlyOffered() throws Exception {
        OrderTable table =
                read("order,routing,qty,Order Qty,Weight (kg),Delivery date~a,R,7,8,9,2026-06-01", Selection.ALL);
        assertThat(shown(table)).isEqualTo("a|R|7");
        assertThat(warnings(table).get(0)).contains("'with due \"Delivery date\"'");
    }

    @Test
    void theProjectNamesColumnsAndKeepsRows() throws Exception {
        Selection selection = Selection.ALL
                .with("order", "Lot")
                .with("routing", "Recipe")
                .with("due", "Deadline")
                .where("Status", List.of("REL"));
        OrderTable table = read(
                "Status;open~Lot;Recipe;Due;Deadline;Status~a;R;x;18:00;rel~b;R;x;bad;TECO~Lot;Recipe~c;R;;;REL",
                selection);
        assertThat(shown(table)).isEqualTo("a|R|18:00~c|R");
        assertThat(table.warnings()).isEmpty();
        assertThatThrownBy(() -> read("order,routing~a,R", Selection.ALL.with("price", "order")))
                .hasMessageContaining("An order has no 'price'");
    }

    @Test
    void columnsNamedByLetterNeedNoHeader() throws Exception {
        Selection letters =
                Selection.ALL.with("order", "A").with("routing", "B").with("quantity", "C");
        assertThat(shown(read("a,R,1~b,R,2", letters))).isEqualTo("a|R|1~b|R|2");
        assertThat(shown(read("x,y,z~a,R,1~b,R,2", letters))).isEqualTo("a|R|1~b|R|2");
        assertThat(warnings(read("x,y,z~a,R,1", letters)))
                .singleElement()
                .asString()
                .contains("line 1 is taken for");
        assertThat(shown(read("A,B,1~C,B,2", letters))).isEqualTo("A|B|1~C|B|2");
    }

    @Test
    void aDateWithoutATimeKeepsItsMeaningUntilTheProjectGivesOne() throws Exception {
        String text = "order,routing,release,due,deadline~a,R,2026-06-01,20260602,2026-06-03 00:00:00";
        OrderTable silent = read(text, TableOptions.NONE);
        assertThat(shown(silent)).isEqualTo("a|R|2026-06-01|2026-06-02|2026-06-03");
        assertThat(warnings(silent)).singleElement().asString().contains("column D (due)", "'dates end at 24:00'");
        TableOptions evening = TableOptions.NONE.withDatesEnd(Duration.ofHours(22));
        assertThat(shown(read(text, evening))).isEqualTo("a|R|2026-06-01|2026-06-02 22:00|2026-06-03 22:00");
        assertThat(read(text, evening).warnings()).isEmpty();
        assertThat(shown(read("order,routing,due~a,R,2026-06-03 00:00~b,R,2026-06-03 08:00", evening)))
                .isEqualTo("a|R|2026-06-03 00:00~b|R|2026-06-03 08:00");
    }

    @Test
    void aZoneGivesTimesTheirOffset() throws Exception {
        TableOptions berlin = TableOptions.NONE.withZone(ZoneId.of("Europe/Berlin"));
        assertThat(shown(read(
                        "order,routing,release,Due (UTC),deadline~a,R,2026-01-05 07:00,2026-06-01 07:00,2026-06-02T07:00-05:00",
                        berlin)))
                .isEqualTo("a|R|2026-01-05 07:00+01:00|2026-06-01 07:00Z|2026-06-02 07:00-05:00");
        assertThatThrownBy(() -> read("order,routing,due~a,R,2026-10-25 02:30", berlin))
                .hasMessageContaining("twice when they go back");
        assertThatThrownBy(() -> read("order,routing,due~a,R,18:00", berlin)).hasMessageContaining("has no date");
    }

    @Test
    void elapsedTimeCountsFromTheStart() throws Exception {
        OrderTable table = sheet("[h]:mm", row("order", "routing", "release", "due") + row("a", "R", "0.0625", "1.5"));
        assertThat(shown(table)).isEqualTo("a|R|90 min|36 h");
        assertThat(warnings(table)).singleElement().asString().contains("90 min after the project's start");
    }

    @Test
    void mergedAndHiddenCellsAreReadAndNamed() throws Exception {
        OrderTable table = sheet(
                "22",
                "<cols><col min='3' max='3' hidden='1'/></cols>"
                        + row("order", "routing", "deadline")
                        + row("a", "R", "46182.5")
                        + row("b").replace("<row>", "<row hidden='1'>")
                        + merged("B2:B3", "C2:C3"));
        assertThat(shown(table)).isEqualTo("a|R|2026-06-09 12:00~b|R|2026-06-09 12:00");
        assertThat(warnings(table))
                .satisfiesExactly(
                        row -> assertThat(row).contains("\"b\" in sheet \"S\", row 3 is hidden"),
                        column -> assertThat(column).contains("C (deadline) is hidden"),
                        merged -> assertThat(merged).contains("merged cell", "row 3, column B"));
    }

    @Test
    void aDeadlineThatWasNeverCalculatedIsRefused() {
        assertThatThrownBy(
                        () -> sheet("0", row("order", "routing", "deadline") + row("a", "R", "<c><f>A9</f><v/></c>")))
                .hasMessageContaining("column C (deadline): The formula has no result");
    }

    @Test
    void aSheetWithTheOwnHeadersIsPreferredToOneWithAnErps() throws Exception {
        Path file = folder.resolve("two.xlsx");
        try (Workbook workbook = new Workbook(Files.newOutputStream(file), "test", "1.0")) {
            for (List<String> cells :
                    List.of(List.of("order", "item", "raw", "X"), List.of("order", "routing", "a", "R"))) {
                Worksheet sheet = workbook.newWorksheet(cells.get(1));
                for (int i = 0; i < cells.size(); i++) {
                    sheet.value(i / 2, i % 2, cells.get(i));
                }
            }
        }
        assertThat(shown(OrderTable.read(file, Optional.empty(), TableOptions.NONE)))
                .isEqualTo("a|R");
    }

    @Test
    void theLimitOnOrdersCountsThoseThatAreKept() throws Exception {
        String text = "order,routing~a,R" + "~b,S".repeat(Limits.ACTIVITIES);
        assertThatThrownBy(() -> read(text, Selection.ALL)).hasMessageContaining("The table has 100001 orders");
        assertThat(shown(read(text, Selection.ALL.where("routing", List.of("R")))))
                .isEqualTo("a|R");
        assertThatThrownBy(() -> read("order,routing~" + "a".repeat(1001) + ",R", Selection.ALL))
                .hasMessageContaining("more than 1000 characters");
    }
}

package org.psplib.energy.tables.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.TableOptions;

class OrderTableTest {
    @TempDir
    Path folder;

    private OrderTable read(String text) throws IOException, InputException {
        return OrderTable.read(
                Files.writeString(folder.resolve("orders.csv"), text.replace('~', '\n')),
                Optional.empty(),
                TableOptions.NONE);
    }

    static List<String> warnings(OrderTable table) {
        return table.warnings().stream()
                .map(warning -> warning.diagnostic().message())
                .toList();
    }

    static String shown(OrderTable table) {
        return table.rows().stream()
                .map(row -> Arrays.stream(OrderColumn.values())
                        .flatMap(column -> row.cell(column).stream())
                        .map(OrderCell::text)
                        .collect(Collectors.joining("|")))
                .collect(Collectors.joining("~"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "order,routing,quantity,due~g1,Gear,2.5,2026-03-13 06:00",
                "Week 10~~ORDER;Routing;Qty;Due date~;;;~g1;Gear;2,5;13.3.2026 6:00~~",
                "\"Due\"\t\"Order no.\"\t\"Routing\"\t\"Quantity\"~3/13/2026 6:00 AM\tg1\tGear\t2.50",
                "order,routing,quantity,due,after~g1,Gear,\"2,5\",13-Mar-26 06:00:00,-",
                "order,routing,quantity,due~,,pieces,~g1,Gear,2.5,46094.25",
                "order,routing,quantity,due,release~g1,Gear,2.5,202603130600,00.00.0000",
                "order,routing,quantity,Due time,Due date~g1,Gear,2.5,060000,20260313",
                "order,routing,quantity,due~g1,Gear,2.5,2026-03-13T06:00~,,2.5,"
            })
    void cellsComeInTheSpellingOfTheLanguage(String text) throws Exception {
        assertThat(shown(read(text))).isEqualTo("g1|Gear|2.5|2026-03-13 06:00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Total,,7",
                ",Total,2,7",
                ",Grand total:,,7",
                ",,Gear Total,7",
                "Summe,,,7",
                "*,,Gear,7",
                ",Total week 23,,7"
            })
    void aTotalIsPassedOver(String total) throws Exception {
        OrderTable table = read(",order,routing,quantity~,a,Gear,7~,Total,Gear,1~" + total);
        assertThat(shown(table)).isEqualTo("a|Gear|7~Total|Gear|1");
        assertThat(warnings(table)).singleElement().asString().startsWith("\"Total\" in line 3 has a routing");
    }

    @Test
    void namesStayAsTypedAndWhatIsNotReadIsNamed() throws Exception {
        OrderTable table = read("order;routing;release;after;customer~007;NA;1,5 h;a, b;Acme~# 2;NA;18:00;;");
        assertThat(shown(table)).isEqualTo("007|NA|1.5 h|a, b~# 2|NA|18:00");
        assertThat(table.rows().get(0).after()).extracting(OrderCell::text).containsExactly("a", "b");
        assertThat(warnings(table)).singleElement().asString().startsWith("The column \"customer\" is not read");
        assertThat(warnings(read("order,routing,weight~a,R,2")))
                .singleElement()
                .asString()
                .contains("without a due date");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            order,routing,quantity~a,R,many          | :2:1: error: Row 2, column C (quantity): "many" is not a number
            order;routing;quantity~a;R;1.250~b;R;7   | Row 2, column C (quantity): The mark in "1.250" can stand for
            order,routing,quantity~a,R,NaN           | "NaN" is not a number
            order,routing,quantity~a,,3              | Row 2, column B (routing): The cell is empty
            order,routing,due~a,R,soon               | Row 2, column C (due): "soon" is no time
            order,routing,due~a,R,2026-02-30         | is not in the calendar
            order,routing,due~a,R,03/04/2026         | 'dates day first' or 'dates month first'
            order,routing,due~a,#REF!,               | The formula has no result
            order,routing,quantity~a,R,2,5           | more cells than the table has columns
            order,routing,due,Due date~a,R,,         | The columns C and D both stand for due
            order,routing,due~a,R,20261341           | is not in the calendar
            order,routing,qty~,,3~a,R,1              | Row 2, column A (order): The cell is empty
            name,size~a,R                            | No row has the headers order and routing
            """)
    void anErrorNamesItsCell(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
    }

    @Test
    void aWorkbookGivesItsSheetOfOrdersWithDateCells() throws Exception {
        Path file = folder.resolve("orders.xlsx");
        try (Workbook workbook = new Workbook(Files.newOutputStream(file), "test", "1.0")) {
            workbook.newWorksheet("Stock").value(0, 0, 12);
            Worksheet sheet = workbook.newWorksheet("Week 10");
            List<String> headers = List.of("Order", "Routing", "Release", "Due", "Deadline");
            IntStream.range(0, headers.size()).forEach(column -> sheet.value(1, column, headers.get(column)));
            sheet.value(3, 0, 4711);
            sheet.value(3, 1, "Gear");
            List<String> formats = List.of("h:mm", "m/d/yy h:mm", "d mmm yyyy");
            List<Number> times = List.of(0.25, 46085.75, 46086);
            for (int i = 0; i < times.size(); i++) {
                sheet.value(3, 2 + i, times.get(i));
                sheet.style(3, 2 + i).format(formats.get(i)).set();
            }
        }
        OrderTable table = OrderTable.read(file, Optional.empty(), TableOptions.NONE);
        assertThat(shown(table)).isEqualTo("4711|Gear|06:00|2026-03-04 18:00|2026-03-05");
        assertThat(table.rows().get(0).routing().place()).isEqualTo("sheet \"Week 10\", row 4, column B (routing)");
    }
}

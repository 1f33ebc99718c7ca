package org.psplib.energy.tables.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.psplib.energy.tables.cells.StoredWorkbook.CALCULATED;
import static org.psplib.energy.tables.cells.StoredWorkbook.NOT_CALCULATED;
import static org.psplib.energy.tables.cells.StoredWorkbook.merged;
import static org.psplib.energy.tables.cells.StoredWorkbook.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.series.SeriesTable;

class SheetReaderTest {
    @TempDir
    Path folder;

    private String read(String settings, String format, String sheet) throws IOException, InputException {
        return TableFile.open(StoredWorkbook.write(folder, settings, format, sheet))
                .sheet(Optional.empty(), preview -> true)
                .rows()
                .stream()
                .map(row -> String.join("|", row.cells()))
                .collect(Collectors.joining("~"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n | 1.5                     | [hh]:mm:ss       | 36:00
            n | 2.083333333333333       | 46               | 50:00
            n | 0.0625                  | [mm]             | 01:30
            n | -0.25                   | [h]:mm           | -06:00
            n | 2.25                    | 20               | 06:00
            n | 1                       | h:mm             | 24:00
            n | 46182.25                | h:mm             | 2026-06-09 06:00
            n | 46182                   | 14               | 2026-06-09
            n | 2958465                 | 14               | 9999-12-31
            n | 12.5                    | [Red]0.0 "hours" | 12.5
            d | 2026-06-09T06:00:00     | General          | 2026-06-09 06:00
            d | 2026-06-09T05:59:59.999 | 22               | 2026-06-09 06:00
            d | 2026-06-09T00:00:00Z    | yyyy-mm-dd       | 2026-06-09
            d | 2026-06-09              | General          | 2026-06-09
            d | 06:30:00.000            | h:mm             | 06:30
            d | 1899-12-30T06:30:00     | h:mm             | 06:30
            d | PT36H                   | [h]:mm           | 36:00
            e | #REF!                   | General          | #REF!
            b | 1                       | General          | true
            """)
    void aCellIsReadAsItsFormatShowsIt(String type, String value, String format, String shown) throws Exception {
        assertThat(read(CALCULATED, format, row("<c s='1' t='" + type + "'><v>" + value + "</v></c>")))
                .isEqualTo(shown);
    }

    @Test
    void datesMayCountFrom1904() throws Exception {
        assertThat(read("<workbookPr date1904='true'/>", "14", row("44720"))).isEqualTo("2026-06-09");
    }

    @Test
    void styledTextIsJoinedWithoutItsReadingAids() throws Exception {
        assertThat(
                        read(
                                CALCULATED,
                                "0",
                                row(
                                        "<c r='B1' t='inlineStr'><is><r><t>a_x000D_</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c>")))
                .isEqualTo("|a b");
    }

    @Test
    void timesThatAreFilledDownPastMidnightBeginAgain() throws Exception {
        assertThat(read(CALCULATED, "h:mm", row("0.5", "0.5") + row("1", "1") + row("1.5")))
                .isEqualTo("12:00|12:00~00:00|24:00~12:00");
    }

    @Test
    void aFormulaWithoutAResultStaysAFormula() throws Exception {
        String zero = "<c><f>B9</f><v>0</v></c>";
        String sheet = row("<c><f>A9</f><v></v></c>", zero, zero, "<c t='str'><f>C9</f><v></v></c>", "x")
                + row("<c><f t='shared'/></c>", zero, "<c><f>D9</f><v>4</v></c>");
        assertThat(read(NOT_CALCULATED, "0", sheet)).isEqualTo("=A9|=B9|0||x~=…|=B9|4");
        assertThat(read(CALCULATED, "0", sheet)).isEqualTo("=A9|0|0||x~=…|0|4");
    }

    @Test
    void aSeriesOfFormulasWithoutResultsNamesThem() throws Exception {
        String formula = "<c><f>1+1</f><v>0</v></c>";
        Path file = StoredWorkbook.write(
                folder, NOT_CALCULATED, "22", row("Time", "Price") + row("46182", formula) + row("46182.5", formula));
        assertThatThrownBy(() -> SeriesTable.read(file, Optional.empty()))
                .hasMessageContaining("never calculated, from cell B2 on");
    }

    @Test
    void aSeriesOverElapsedTimeNamesTheFormat() throws Exception {
        String days = IntStream.range(0, 6)
                .mapToObj(day -> row(day + ".5", "<c><v>50</v></c>"))
                .collect(Collectors.joining());
        Path file = StoredWorkbook.write(folder, CALCULATED, "[h]:mm", row("Time", "Price") + days);
        assertThatThrownBy(() -> SeriesTable.read(file, Optional.empty()))
                .hasMessageContaining("from A2 on are formatted as elapsed time");
    }

    @Test
    void aMergedCellFillsItsRowsButNoHeading() throws Exception {
        String sheet = row("Prices")
                + row("Area", "Day", "")
                + row("", "am", "pm")
                + row("North", "1", "")
                + row("", "2", "3")
                + row("")
                + merged("A1:C1", "A2:A3", "B2:C2", "A4:A6", "B4:C4");
        assertThat(read(CALCULATED, "0", sheet)).isEqualTo("Prices~Area|Day~|am|pm~North|1|1~North|2|3");
    }

    @Test
    void aCellThatNoSpreadsheetAllowsIsRefused() {
        assertThatThrownBy(() -> read(CALCULATED, "0", row("x".repeat(32_768))))
                .hasMessageContaining("more than 32767 characters");
    }
}

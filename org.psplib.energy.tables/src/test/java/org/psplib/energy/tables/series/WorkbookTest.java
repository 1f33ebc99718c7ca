package org.psplib.energy.tables.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.TableException;

class WorkbookTest {
    @TempDir
    Path folder;

    private Path workbook(Consumer<Workbook> content) throws IOException {
        Path file = folder.resolve("prices.xlsx");
        try (Workbook workbook = new Workbook(Files.newOutputStream(file), "test", "1.0")) {
            content.accept(workbook);
        }
        return file;
    }

    private static void prices(Worksheet sheet, Object... values) {
        sheet.value(0, 1, "Spot prices, 2024");
        sheet.value(2, 1, "Time");
        sheet.value(2, 2, "EUR/MWh");
        for (int i = 0; i < values.length; i++) {
            sheet.value(3 + i, 1, 45425 + i / 24.0 - 1e-9);
            sheet.style(3 + i, 1).format("[$-407]dd/mm/yy\\ hh:mm;@").set();
            if (values[i] instanceof Number number) {
                sheet.value(3 + i, 2, number);
                sheet.style(3 + i, 2).format("0.00 \"€/MWh\";[Red]-0.00").set();
            } else {
                sheet.value(3 + i, 2, values[i].toString());
            }
        }
    }

    private static String slots(Path file, Optional<String> sheet, int count) throws InputException {
        return Prices.slots(
                SeriesTable.read(file, sheet).column(Optional.empty()), "2024-05-13T00:00", "UTC", 60, count);
    }

    @Test
    void dateCellsAndNumbersAreReadAsShownBelowATitleAndBesideNotes() throws Exception {
        Path file = workbook(book -> {
            book.newWorksheet("Notes").value(0, 0, "Version 2");
            prices(book.newWorksheet("May"), 0.1 + 0.2, 1.125, "2,5");
        });
        assertThat(slots(file, Optional.empty(), 3)).isEqualTo("0.3 1.125 2.5");
    }

    @Test
    void severalSheetsNeedAChoiceAndAnErrorNamesTheRow() throws Exception {
        Path file = workbook(book -> {
            prices(book.newWorksheet("North"), 1, 2, 3);
            prices(book.newWorksheet("South"), 3, 4, "oops");
        });
        assertThatThrownBy(() -> slots(file, Optional.empty(), 2))
                .isInstanceOfSatisfying(
                        TableException.class,
                        e -> assertThat(e.remedies()).containsExactly(Remedy.sheet("North"), Remedy.sheet("South")));
        assertThat(slots(file, Optional.of("south"), 2)).isEqualTo("3 4");
        assertThatThrownBy(() -> slots(file, Optional.of("South"), 3))
                .hasMessageContaining("Sheet \"South\", row 6: \"oops\" is not a number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xl/worksheets/sheet1.xml | <row></row>          | 70 | 64 MB in one part
            xl/worksheets/sheet1.xml | <c/>                 | 3  | 2 MB in one row
            xl/worksheets/sheet1.xml | <c r="ZZZZZZ1"/>     | 1  | 500 columns
            xl/sharedStrings.xml     | <si><t>a</t></si>    | 17 | 16 MB in one part
            """)
    void aWorkbookThatUnpacksPastALimitIsRefused(String part, String text, int megabytes, String limit)
            throws IOException {
        Path file = folder.resolve("large.xlsx");
        byte[] megabyte = text.repeat((1 << 20) / text.length()).getBytes(StandardCharsets.UTF_8);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.putNextEntry(new ZipEntry(part));
            for (int i = 0; i < megabytes; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> SeriesTable.read(file, Optional.empty())).hasMessageContaining("more than " + limit);
    }

    @Test
    void aDamagedWorkbookIsReadRightOrRefused() throws IOException {
        Path file = workbook(book -> prices(book.newWorksheet("May"), 1, 2, 3));
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 10 == 0 ? random.nextInt(whole.length) + 1 : whole.length);
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(slots(Files.write(file, damaged), Optional.empty(), 3))
                        .isEqualTo("1 2 3");
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 149);
    }
}

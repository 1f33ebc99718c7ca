package org.psplib.energy.tables.orders;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrderTableTest {
    @Test
    void cellsComeInTheSpellingOfTheLanguage(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("orders.csv"),
                "Week 10\n\nOrder;Routing;Weight;Due;After\ng1;Gear;2,5;2.3.2026 6:00;a, b\n");
        OrderRow row =
                OrderTable.read(file, Optional.empty(), Optional.empty()).rows().get(0);
        assertEquals("2.5", row.cell(OrderColumn.WEIGHT).orElseThrow().text());
        assertEquals("2026-03-02 06:00", row.cell(OrderColumn.DUE).orElseThrow().text());
        assertEquals(
                List.of("a", "b"), row.after().stream().map(OrderCell::text).toList());
    }
}

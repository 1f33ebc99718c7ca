package org.psplib.energy.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.testing.SharedData;

/** Order lists and workbooks that other programs wrote. */
class TableCasesTest {
    private static LoadedProject load(String file) throws InputException {
        return EnergyFiles.load(SharedData.path("cases/" + file + ".energy"), Optional.empty());
    }

    /** The figures are those of the last order, in slots of 15 minutes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            orders/deadline-date-only/p    | 120  | 0  |     | 72 | dates end at
            orders/due-date-only/p         | 120  | 0  | -24 |    | dates end at
            orders/due-yyyymmdd/p          | 1200 | 0  | 72  |    | dates end at
            orders/erp-times-inside-slot/p | 60   | 8  | 71  |    | 3 times in all
            orders/frepple-headers/p       | 60   | 0  | 264 |    | "item" as routing
            orders/odoo-headers/p          | 120  | 0  |     | 40 | "Product" as routing
            orders/order-qty/q             | 120  | 0  |     |    | "Order Qty" as quantity
            orders/orders-in-utc/p         | 240  | 0  | 12  |    |
            workbooks/elapsed-8h/p         | 1    | 0  | 32  |    | length of time
            workbooks/elapsed-36h/p        | 1    | 0  | 144 |    | length of time
            workbooks/elapsed-50h/p        | 1    | 0  | 200 |    | length of time
            workbooks/filtered-rows/p      | 1    | 24 |     | 80 | hidden or filtered out
            workbooks/iso-date-cells/p     | 1    | 24 |     | 80 |
            workbooks/merged-deadline/p    | 1    | 24 |     | 44 | merged cell
            workbooks/strict/p             | 1    | 0  |     |    |
            """)
    void eachOrderHasItsFigures(String file, String quantity, long release, Long due, Long deadline, String warning)
            throws InputException {
        LoadedProject loaded = load(file);
        Project project = loaded.project();
        Order order = project.orders().get(project.orders().size() - 1);
        Activity work = project.activity(order.activities().get(0));

        assertThat(order.quantity()).hasToString(quantity);
        assertThat(work.release()).isEqualTo(release);
        assertThat(order.due().map(DueDate::time)).isEqualTo(Optional.ofNullable(due));
        assertThat(work.deadline().stream().boxed().findFirst()).isEqualTo(Optional.ofNullable(deadline));
        if (warning != null) {
            assertThat(loaded.warnings()).anyMatch(told -> told.message().contains(warning));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"formula-uncached", "formula-zero"})
    void aFormulaThatWasNeverCalculatedIsRefused(String folder) {
        // Outside the assertion, which would take the skip for a failure.
        SharedData.path("cases/workbooks/" + folder);
        assertThatThrownBy(() -> load("workbooks/" + folder + "/p")).hasMessageContaining("was never calculated");
    }
}

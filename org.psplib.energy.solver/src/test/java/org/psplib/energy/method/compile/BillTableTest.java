package org.psplib.energy.method.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.check.Billing;
import org.psplib.energy.model.Breaks;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.testing.RandomProjects;

class BillTableTest {
    private static final int MOST_QUARTERS = 24;

    private static final List<Project> PRICED = LongStream.range(0, 120)
            .boxed()
            .flatMap(seed -> Stream.of(RandomProjects.small(seed), RandomProjects.plant(seed)))
            .filter(project -> project.tariff().isPresent())
            .toList();

    @Test
    void theSampleHasEveryKindOfCharge() {
        assertThat(PRICED.stream().flatMap(project -> BillTable.of(project).charges()))
                .extracting(SlotBill.Charge::kind)
                .contains(SlotBill.Kind.values());
    }

    @Test
    void everyFormGivesTheCheckersBill() {
        for (Project project : PRICED) {
            BillTable table = BillTable.of(project);
            int slots = (int) project.horizon().orElseThrow();
            IntegerScale draws = scaleOf(
                    Stream.concat(Stream.of(Rational.of(1, 4)), table.charges().map(SlotBill.Charge::limit)));
            IntegerScale money = scaleOf(WholeBill.amounts(table, draws));
            DoubleBill fast = new DoubleBill(table, slots, draws.perOne(), draws::floor, draws::ceiling);
            WholeBill whole = new WholeBill(table, slots, draws, money);
            for (int slot = 0; slot < slots; slot++) {
                for (int quarters = 0; quarters <= MOST_QUARTERS; quarters++) {
                    Rational draw = Rational.of(quarters, 4);
                    Rational load = draw.plus(project.site().baseLoad().at(slot))
                            .minus(project.site().generation().at(slot));
                    Rational expected = Billing.ofSlot(project, slot, load).total();
                    long units = draws.floor(draw);
                    long counted = whole.price(slot) * units;
                    for (SlotBill.Kind kind : SlotBill.Kind.values()) {
                        counted += whole.charges(kind).at(slot, units);
                    }
                    assertThat(table.slot(slot).at(draw)).as(project.name()).isEqualTo(expected);
                    assertThat(money.valueOf(counted).plus(table.slot(slot).constant()))
                            .isEqualTo(expected);
                    assertThat(fast.at(slot, units)).isCloseTo(expected.doubleValue(), within(1e-9));
                }
            }
        }
    }

    @Test
    void noDrawCostsLessThanTheLowest() {
        Rational credit = Rational.of(3, 2);
        for (Project project : PRICED) {
            SlotBill bill = BillTable.of(project).slot(1);
            Rational lowest = bill.lowest(credit, Rational.ZERO, Rational.of(MOST_QUARTERS, 4));
            for (int quarters = 0; quarters <= MOST_QUARTERS; quarters++) {
                Rational draw = Rational.of(quarters, 4);
                assertThat(bill.at(draw).minus(credit.times(draw))).isGreaterThanOrEqualTo(lowest);
            }
        }
    }

    @Test
    void energyIsPricedInTheSlotsInWhichItIsDrawn() {
        for (Project project : PRICED) {
            BillTable table = BillTable.of(project);
            for (Mode mode : project.activity(0).modes()) {
                List<Period> work = Breaks.of(project, mode).work(1, mode.duration());
                Rational expected = Rational.ZERO;
                long done = 0;
                for (Period period : work) {
                    for (long slot = period.from(); slot < period.to(); slot++) {
                        expected = expected.plus(
                                mode.loads().at(done++).times(table.slot(slot).price()));
                    }
                }
                assertThat(table.energyCost(mode, work)).isEqualTo(expected);
            }
        }
    }

    private static IntegerScale scaleOf(Stream<Rational> values) {
        return IntegerScale.of(values.toList(), Rational.of(1000), 50);
    }
}

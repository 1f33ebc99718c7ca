package org.psplib.energy.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Tariff;

class PlantTest {
    private static final String MARCH = "start \"2026-03-28 00:00\" in \"Europe/Madrid\"  ";
    private static final String GEAR = """
            routing Gear {
                activity cut { duration 10 min + 2 min each  energy 3 kWh each  cost 1 + 2 each }
                activity drill { duration 1 h  family steel }
                activity mill after cut, drill { duration 1 h }
                activity pack after mill { duration 30 min }
                activity label after mill { duration 30 min }
            }
            """;

    @Test
    void theSiteAndTheTariffCountInEnergyPerSlot() {
        Project project = Texts.project("""
                slot 30 min  horizon 2 h  metering 1 h  overhead 2 kW  cost at most -5
                base load 6 kW  generation [0, 0.01] MW every 1 h
                tariff { fee 30 per MWh  feed in 0.04  demand charge 9000 per MW beyond 0.08 MW from 0 to 30 min from 1 h to 2 h }
                loadshape { allowed at least -4 kW  metered at most 8 kW }
                """);
        Tariff tariff = project.tariff().orElseThrow();
        DemandCharge charge = tariff.demandCharges().get(0);

        assertThat(project.site())
                .isEqualTo(new Site(
                        Series.constant(3),
                        Series.perSlot(Stream.of(0, 0, 5, 5).map(Rational::of).toList()),
                        Rational.ONE,
                        2));
        assertThat(project.costCap()).contains(Rational.of(-5));
        assertThat(List.of(tariff.fee().at(0), tariff.feedIn().at(0), charge.rate(), charge.floor()))
                .hasToString("[0.03, 0.04, 9, 80]");
        assertThat(Texts.slots(charge.window(), 4)).isEqualTo("1 0 1 1");
        assertThat(project.loadShape().orElseThrow().series()).containsExactly(Series.constant(-2), Series.constant(4));
    }

    @Test
    void aDailyListFollowsTheWallClock() {
        Series price = priceIn(MARCH + "slot 1 h  horizon 3 d", "[1, 2] daily");

        assertThat(price.steps()).extracting(Series.Step::from).containsExactly(0L, 12L, 24L, 35L, 47L, 59L, 71L);
        assertThat(Texts.slots(
                        priceIn("start \"2026-06-01 18:00\" in \"UTC\"  slot 6 h  horizon 1 d", "[1, 2, 3, 4] daily"),
                        4))
                .isEqualTo("4 1 2 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            in apr; 0 0 0 0 1 1
            in NOV to march; 1 1 1 1 0 0
            on weekdays in mar, may; 0 0 1 1 0 0
            in april on thu; 0 0 0 0 0 1
            """)
    void anExceptionMayNameMonths(String window, String expected) {
        assertThat(Texts.slots(priceIn(MARCH + "slot 1 d  horizon 6 d", "0 except 1 " + window), 6))
                .isEqualTo(expected);
    }

    @Test
    void aProfileGivesTheDuration() {
        Project project =
                Texts.project("slot 30 min  activity a { duration 5 h  mode hot { power [90, 20] kW every 1 h } }");
        Mode mode = project.activity(0).modes().get(0);

        assertThat(Texts.modes(project, 0)).containsExactly("hot: 4 110 0");
        assertThat(Texts.slots(mode.loads(), 4)).isEqualTo("45 45 10 10");
    }

    @Test
    void aSecondNeedsTakesAnotherResourceAndTheFirstIsTheMachine() {
        Project project = Texts.project("""
                resource anna skills operating
                resource robot skills operating, milling
                resource mill skills milling
                activity a { needs milling  needs operating  duration 1 }
                """);

        assertThat(project.activity(0).modes())
                .extracting(mode -> mode.name() + " " + project.machineOf(mode).orElseThrow())
                .containsExactly("robot with anna 1", "mill with anna 2", "mill with robot 2");
    }

    @Test
    void anOrderCopiesItsRouting() {
        Project project = Texts.lower(GEAR + """
                project P {
                    slot 15 min
                    order a of Gear { quantity 12  release 1 h  deadline 9 h  due 5 h weight 2  family red }
                    order b of Gear { after a }
                }""");

        assertThat(Texts.modes(project, 0)).containsExactly("standard: 3 36 25");
        assertThat(project.activities().subList(0, 5))
                .extracting(step -> step.name() + " " + step.familyName() + " " + step.release() + " "
                        + step.deadline().orElse(0))
                .containsExactly(
                        "a.cut red 4 0", "a.drill steel 4 0", "a.mill red 0 0", "a.pack red 0 36", "a.label red 0 36");
        assertThat(project.links())
                .filteredOn(link -> link.from() < 5 && link.to() >= 5)
                .containsExactly(
                        Link.finishToStart(3, 5),
                        Link.finishToStart(3, 6),
                        Link.finishToStart(4, 5),
                        Link.finishToStart(4, 6));
        assertThat(project.orders().get(0))
                .isEqualTo(new Order(
                        "a",
                        "Gear",
                        Rational.of(12),
                        List.of(0, 1, 2, 3, 4),
                        Optional.of(new DueDate(20, Rational.of(2)))));
    }

    @Test
    void aTableMeansWhatTypedOrdersDoAndAScenarioReplacesThem(@TempDir Path folder) throws IOException, InputException {
        Files.writeString(folder.resolve("gear.energy"), GEAR);
        Files.writeString(
                folder.resolve("one.csv"),
                "order,routing,quantity,due,weight,family,after\n7-1,Gear,40,2026-03-27 12:00,3,red,\nb,Gear,,18:00,,,7-1\n");
        Files.writeString(folder.resolve("two.csv"), "order,routing\nc,Gear\n");
        Path file = Files.writeString(
                folder.resolve("week.energy"), "import \"gear.energy\"\nproject Base { " + MARCH + """
                slot 15 min  minimize tardiness }
                project Table extends Base { orders file "one.csv" }
                project Typed extends Base {
                    order `7-1` of Gear { quantity 40  due "2026-03-27 12:00" weight 3  family red }
                    order b of Gear { due 18:00  after `7-1` }
                }
                project Rush extends Table { order b of Gear { quantity 5 }  activity `7-1`.mill { fixed at 6 h } }
                project Next extends Table { orders file "two.csv" }
                """);
        Project table = EnergyFiles.load(file, Optional.of("Table")).project();
        Project rush = EnergyFiles.load(file, Optional.of("Rush")).project();

        assertThat(table.toBuilder().name("Typed").build())
                .isEqualTo(EnergyFiles.load(file, Optional.of("Typed")).project());
        assertThat(table.orders().get(0).due().orElseThrow().time()).isEqualTo(-48);
        assertThat(rush.orders()).extracting(Order::quantity).containsExactly(Rational.of(40), Rational.of(5));
        assertThat(rush.activity(2)).isEqualTo(table.activity(2).withFixed(OptionalLong.of(24), OptionalInt.empty()));
        assertThat(EnergyFiles.load(file, Optional.of("Next")).project().orders())
                .extracting(Order::name)
                .containsExactly("c");
    }

    private static Series priceIn(String settings, String series) {
        return Texts.project(settings + "  tariff { price " + series + " }")
                .tariff()
                .orElseThrow()
                .price();
    }
}

package org.psplib.energy.formats.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Rational;
import org.psplib.energy.testing.Mutations;
import org.psplib.energy.testing.SharedData;

class BoundsTest {
    private static final String TABLE = "instance,lower,upper,status\nj301_1,40,43,open\npsp2,,,infeasible\n";

    private static Bounds parse(String text) throws InputException {
        return Bounds.parse(Path.of("b.csv"), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TABLE,
                "Best values, 2025\n\nINSTANCE;LB;Upper Bound;Status\n;;;\nJ301_1.SM;40,0;\u00A043;OPEN\nPSP2;-;-;Infeasible",
                "\"upper\"\t\"Name\"\tlower\tstatus\n43\tj301_1\t40\n\tpsp2\t\tinfeasible\n",
                "problem,optimum\nj301_1.sm,40..43\nPSP2.SCH,unsat\n"
            })
    void readsTablesAsPeopleSaveThem(String text) throws Exception {
        assertThat(parse(text).of("j301_1"))
                .contains(PublishedValue.ofMakespan(Optional.of(Rational.of(43)), Optional.of(Rational.of(40)), false));
        assertThat(parse(text).of("PSP2").orElseThrow().infeasible()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,44,43|contradict",
                "a,1.234,2000|not a makespan",
                "a,40,0,43,0|more cells",
                "a;40;43|fewer cells",
                "a,\"40|quote",
                ",1,2|names no instance"
            })
    void refusesARowThatIsAmbiguous(String row, String cause) {
        assertThatThrownBy(() -> parse("instance,lower,upper\n" + row)).hasMessageContainingAll("b.csv:2:", cause);
    }

    @ParameterizedTest
    @CsvSource({
        "j30opt.sm,480",
        "j30hrs.sm,480",
        "j60hrs.sm,480",
        "j90hrs.sm,480",
        "j120hrs.sm,600",
        "j60lb.sm,410",
        "j90lb.sm,445",
        "j120lb.sm,184",
        "ugent/J60_C.csv,480",
        "ugent/J90_BKS.csv,480",
        "ugent/J120_BKS.csv,600"
    })
    void publishedListsAgreeWithTheDerivedTable(String file, int rows) throws Exception {
        Bounds list = Bounds.read(SharedData.path("data/psplib/solutions/" + file));
        Path table = SharedData.path("data/psplib/bounds.csv");
        Bounds derived = Bounds.read(table);
        List<String> shared = Files.readAllLines(table).stream()
                .map(line -> line.substring(0, line.indexOf(',')))
                .filter(name -> list.of(name).isPresent())
                .toList();
        assertThat(shared).hasSize(rows).hasSize(list.size());
        for (String name : shared) {
            assertThat(Bounds.combined(List.of(list, derived), name, Objective.Kind.MAKESPAN))
                    .isEqualTo(derived.of(name));
        }
    }

    @Test
    void readsMultiModeOptimaAndReferenceEfficiencies() throws Exception {
        Bounds optima = Bounds.read(SharedData.path("data/psplib/solutions/j10opt.mm"));
        assertThat(optima.of("j102_2").orElseThrow().bound()).contains(Rational.of(20));
        assertThat(optima.of("j101_1").orElseThrow().infeasible()).isTrue();
        PublishedValue known = Bounds.read(SharedData.path("reference/efficiency.csv"))
                .of("j301_1")
                .orElseThrow();
        assertThat(known.bound()).contains(Rational.parse("0.581475"));
        assertThat(known.isAbout(Objective.Kind.MAKESPAN)).isFalse();
    }

    @Test
    void mutatedTablesAreReadOrRefused() {
        Random random = new Random(3);
        int refused = 0;
        for (String text : List.of(
                TABLE,
                "instance;best;proved\na;1,25;yes\n",
                "Instance Set : j30\nPar Inst UB LB Author\n====\n1 1 43 40 X\n1 2 47 47 *\n")) {
            for (int trial = 0; trial < 800; trial++) {
                try {
                    assertThat(parse(Mutations.of(text, random)).size()).isPositive();
                } catch (InputException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(500, 2300);
    }
}

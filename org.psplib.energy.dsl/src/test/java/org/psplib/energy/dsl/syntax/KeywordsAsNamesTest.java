package org.psplib.energy.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.Grammars;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.dsl.lowering.Dates;
import org.psplib.energy.dsl.lowering.Unit;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Project;

/** A stored file keeps its meaning when one of its names becomes a keyword. In the samples, § stands for the keyword. */
class KeywordsAsNamesTest {
    private static final String NAMES = """
            tariff § { price 1 }
            loadshape § { allowed at most 9 }
            routing § { activity § { duration 1 each  uses § } }
            routing Two { activity one { duration 1 }  activity § after one { duration 1 } }
            project § {
                horizon 9
                resource § skills other, § capacity 1 idle 1 changeover 1 from § to §
                resource crew skills §
                activity § { duration 1  needs §  uses crew, § 1  family § }
                activity b after § { mode § { duration 1  uses § }  fixed in mode § }
                activity c after b, § { on § { duration 1 }  starts after start of § lag 1  same machine as § }
                activity e { needs other, §  mode § on § { duration 1 }  after §  fixed at 5 in mode § }
                activity f { mode § { duration 2  energy 4  levels 80%, 100% }  fixed in mode § at 80% }
                tariff §  loadshape §
            }
            project Orders extends § { order o of §  activity d after o.§ { duration 1 } }
            """;
    private static final String ORDER_NAMES = """
            routing R { activity § { duration 1 } }
            project P {
                order § of R
                order next_one of R after § { family §  after §.§ }
                activity §.§ { release 1 }
                activity last after §.§, § { duration 1 }
            }
            """;

    private static final String STATED_CURRENCY = """
            project P {
                horizon 2  currency §
                activity a { cost 5 §  duration 1 }
                activity b { duration 1  cost 5 § }
                tariff { price [1 §, 2] § every 1 except 3 § from 0 to 1  above surcharge 2 § fine 1 § }
            }
            """;

    /** Each is the body of a scenario, whose base states the currency in another file. */
    private static final List<String> AMOUNTS = List.of(
            "activity b { duration 1 h  cost 5 § }",
            "activity b { cost 5 §\n duration 1 h }",
            "activity b { duration 1 h  cost 5 §  starts after a }",
            "activity b { mode m { duration 1 h  cost 5 § + 1 § } }",
            "cost at most 500 §  activity b { duration 1 h }",
            "resource m capacity 1 changeover 1 h cost 5 §",
            "tariff { demand charge 9 § per kW }");

    /** Each is the body of a tariff, in a file that the project imports. */
    private static final List<String> PRICES = List.of(
            "price 3 § per kWh",
            "price 3 §",
            "price 3\n § per kWh",
            "price 3 per kWh §",
            "price 3 §\n above surcharge 2 § fine 1 §",
            "price [1 §, 2 §]",
            "price [1, 2] §",
            "price [1] § every 1 h repeating per kWh",
            "price every 1 h [1, 2] §",
            "price 1 except 3 § from 0 h to 1 h",
            "price 1 except 2 on sunday except 3 § per kWh on monday");

    private static final String BASE = """
            project Base {
                start "2026-06-01 00:00" in "UTC"  slot 1 h  horizon 2 h  currency §
                activity a { duration 1 h  energy 1 kWh }
            """;

    /** Where the grammar takes a plain word, but the language only those that {@link #hidesNoUnitDayOrMonth} covers. */
    private static final Set<String> FIXED_WORDS = Set.of(
            "PerOption.unit",
            "RoleHeader.role",
            "DatesOption.leading",
            "MonthRange.first",
            "MonthRange.last",
            "Day.word",
            "Day.last");

    @TempDir
    Path folder;

    static List<String> keywords() {
        return Grammars.keywords();
    }

    static Stream<String> possibleCurrencies() {
        return keywords().stream().filter(word -> !CurrencyWords.RESERVED.contains(word));
    }

    @Test
    void theSamplesHoldEveryPlaceOfTheGrammarThatTakesAName() {
        Set<EObject> covered = new HashSet<>();
        for (String sample : List.of(NAMES, ORDER_NAMES, STATED_CURRENCY)) {
            for (ILeafNode leaf : Texts.parse(sample.replace("§", "sample"))
                    .getParseResult()
                    .getRootNode()
                    .getLeafNodes()) {
                for (INode node = leaf; node != null && leaf.getText().equals("sample"); node = node.getParent()) {
                    covered.add(node.getGrammarElement());
                }
            }
        }

        assertThat(GrammarUtil.containedRuleCalls(Grammars.ENERGY).stream()
                        .filter(call -> call.getRule().getName().matches("ID|\\w*Name"))
                        .filter(call -> !covered.contains(call) && !covered.contains(call.eContainer()))
                        .map(KeywordsAsNamesTest::placeOf))
                .as("the places without a § in a sample")
                .containsExactlyInAnyOrderElementsOf(FIXED_WORDS);
    }

    @ParameterizedTest
    @MethodSource("keywords")
    void meansAsANameWhatItDoesBetweenBackticks(String word) {
        for (String sample : List.of(NAMES, ORDER_NAMES)) {
            Project meant = Texts.lower(sample.replace("§", quoted(word)));

            assertThat(Texts.lower(sample.replace("§", word))).isEqualTo(meant);
        }
    }

    @ParameterizedTest
    @MethodSource("keywords")
    void survivesPrintingAsACurrency(String word) {
        Project project =
                Texts.project("horizon 2  currency " + quoted(word) + " overhead 1  tariff { price 1  fee 2 }");

        assertThat(Texts.lower(EnergyFiles.print(project))).isEqualTo(project);
    }

    @ParameterizedTest
    @MethodSource("possibleCurrencies")
    void isTheCurrencyInTheFileThatStatesIt(String word) {
        assertThat(Texts.lower(STATED_CURRENCY.replace("§", word)))
                .isEqualTo(Texts.lower(STATED_CURRENCY.replace("§", quoted(word))));
        for (String next : List.of("", "slot 1 h", "overhead 1", "base load 1")) {
            if (!List.of(next.split(" ")).contains(word)) {
                assertThat(Texts.project("horizon 2  currency " + word + " " + next)
                                .currency())
                        .contains(word);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("possibleCurrencies")
    void isTheCurrencyInAnImportedTariff(String word) throws IOException, InputException {
        for (String prices : PRICES) {
            assertKeepsItsMeaning(word, "tariff T { " + prices + " }", BASE + "tariff T }");
        }
    }

    @ParameterizedTest
    @MethodSource("possibleCurrencies")
    void isTheCurrencyInAScenario(String word) throws IOException, InputException {
        for (String amounts : AMOUNTS) {
            // A file that uses the keyword as such is younger than the keyword.
            if (!List.of(amounts.split("\\s")).contains(word)) {
                assertKeepsItsMeaning(word, BASE + "}", "project P extends Base { " + amounts + " }");
            }
        }
    }

    @Test
    void aFileMayHoldSeveralSuchCurrenciesAndASlip() {
        String tariffs = "tariff A { price 3 fee }  tariff B { price 3 due }  tariff C { price 3 fee }";

        assertThat(Texts.problems(tariffs)).isEmpty();
        assertThat(Texts.problems(tariffs + " tariff D { price }"))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).startsWith("After 'price' comes"));
    }

    @Test
    void anImportedFileMayStillUseTheKeyword() throws IOException, InputException {
        Path file = write("fee", "tariff T { price 3  fee 2 }", BASE + "tariff T }");

        assertThat(Texts.slots(load(file).tariff().orElseThrow().fee(), 1)).isEqualTo("2");
        assertThat(EnergyFiles.validate(file))
                .extracting(Diagnostic::code)
                .doesNotContain(IssueCodes.AMBIGUOUS_CURRENCY);
    }

    @ParameterizedTest
    @MethodSource("possibleCurrencies")
    void hidesNoUnitDayOrMonth(String word) {
        assertThat(Unit.of(word)).isEmpty();
        assertThat(word).isNotIn("day", "month");
        assertThat(Stream.concat(Dates.dayNames().stream(), Dates.monthNames().stream()))
                .noneMatch(name -> word.length() >= 3 && (name + "s").startsWith(word));
    }

    /** Here the keyword has a meaning too, which a release has given it. It stays so, with a warning. */
    private static boolean readsBothWays(String word, String text) {
        return (word.equals("pauses") && text.matches("(?s).*activity b \\{[^{]*cost 5 §.*"))
                || (word.equals("daily") && text.contains("price [1, 2] § }"))
                || (word.equals("family") && text.contains("§  starts after"));
    }

    private void assertKeepsItsMeaning(String word, String imported, String importing)
            throws IOException, InputException {
        Project meant = load(write(quoted(word), imported, importing));
        Path file = write(word, imported, importing);

        if (readsBothWays(word, imported + importing)) {
            assertThat(EnergyFiles.validate(file))
                    .as(imported + importing)
                    .noneMatch(Diagnostic::isError)
                    .extracting(Diagnostic::code)
                    .contains(IssueCodes.AMBIGUOUS_CURRENCY);
        } else {
            assertThat(load(file)).as(imported + importing).isEqualTo(meant);
        }
    }

    private Path write(String word, String imported, String importing) throws IOException {
        Files.writeString(folder.resolve("other.energy"), imported.replace("§", word));
        return Files.writeString(
                folder.resolve("main.energy"), "import \"other.energy\"\n" + importing.replace("§", word));
    }

    private static Project load(Path file) throws InputException {
        return EnergyFiles.load(file, Optional.empty()).project();
    }

    private static String quoted(String word) {
        return "`" + word + "`";
    }

    private static String placeOf(AbstractElement element) {
        Assignment assignment = GrammarUtil.containingAssignment(element);
        return GrammarUtil.containingRule(element).getName()
                + (assignment == null ? "" : "." + assignment.getFeature());
    }
}

package org.psplib.energy.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Locations;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.scoping.Imports;

class ValidationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "slot 30 min activity a { duration 100 min }                          | not-whole-slots    | 2 h",
                "horizon 3 activity a { duration 4 } activity b after a { duration 1 } | horizon-too-short  | 5",
                "slot 15 min activity a { duration 45 min deadline 30 min }            | deadline-too-early | 45 min",
                "activity dig { duration 1 } activity b after dgi { duration 1 }       | unknown-name       | dig",
                "resource crew capacity 1 activity a { duration 1 uses crwe 1 }        | unknown-resource   | crew",
                "slot 1 h activity a { duration 1 hours }                              | wrong-unit         | h",
                "slot 1 h activity a { duration 1 power 5 kw }                         | wrong-unit         | kW",
                "slot 1 h energy at most 9 kWh activity a { duration 1 power 5 }       | missing-unit       | 5 kW",
                "activity a { duraton 1 }                                              | syntax             | duration"
            })
    void theFirstReplacementMendsTheFile(String statements, String code, String replacement) {
        String text = "project P { " + statements + " }";
        XtextResource resource = Texts.parse(text);
        List<Issue> issues =
                resource.getResourceServiceProvider().getResourceValidator().validate(resource, CheckMode.ALL, null);

        assertThat(issues).extracting(Issue::getCode).containsExactly(code);
        Issue issue = issues.get(0);
        assertThat(issue.getData()[0]).isEqualTo(replacement);
        assertThat(Texts.problems(text.substring(0, issue.getOffset())
                        + replacement
                        + text.substring(issue.getOffset() + issue.getLength())))
                .isEmpty();
    }

    @Test
    void aCommentThatNeverEndsIsMarkedWhereItBegins() {
        assertThat(Texts.problems("project P { /* later\n}")).singleElement().satisfies(problem -> {
            assertThat(problem.place().text()).isEqualTo("/* later");
            assertThat(problem.message()).contains("never closed");
        });
    }

    @Test
    void aCycleThroughTenThousandActivitiesMarksEachLinkAndIsNamedOnceInFull() {
        int size = 10_000;
        StringBuilder text = new StringBuilder("project P {\n");
        for (int i = 0; i < size; i++) {
            text.append("activity a")
                    .append(i)
                    .append(" after a")
                    .append((i + size - 1) % size)
                    .append(" { duration 1 }\n");
        }
        List<Problem> problems = Texts.problems(text + "}");

        assertThat(problems).hasSize(size).allMatch(problem -> problem.code().equals(IssueCodes.CYCLE));
        assertThat(problems)
                .filteredOn(problem -> problem.message().contains("a4999 → a5000"))
                .hasSize(1);
    }

    @Test
    void stopsAtWhateverPointItIsCancelled() throws IOException {
        XtextResource resource = Texts.parse(Files.readString(Texts.ROOT.resolve("examples/bakery.energy")));
        AtomicInteger asked = new AtomicInteger();
        assertThat(new Validation(resource, () -> asked.incrementAndGet() < 0).all())
                .isEmpty();

        for (int at : new int[] {1, asked.get() / 2, asked.get()}) {
            AtomicInteger left = new AtomicInteger(at);
            assertThatThrownBy(() -> new Validation(resource, () -> left.decrementAndGet() <= 0).all())
                    .isInstanceOf(OperationCanceledError.class);
        }
    }

    @Test
    void anImportIsTakenFromTheResourceSetBeforeTheDisk() throws IOException {
        XtextResource main = Texts.parse("import \"bad/parts/short.energy\" project P { horizon 3 tariff Short }");
        Resource unsaved = main.getResourceSet().createResource(Imports.resolve(main, "bad/parts/short.energy"));
        unsaved.load(new LazyStringInputStream("tariff Short { price [1, 2, 3] }"), null);
        assertThat(new Validation(main, CancelIndicator.NullImpl).all()).isEmpty();

        ((XtextResource) unsaved).reparse("tariff Renamed { price 1 }");
        assertThat(new Validation(main, CancelIndicator.NullImpl).all())
                .extracting(Problem::code)
                .containsExactly(IssueCodes.UNKNOWN_NAME);
    }

    @Test
    void referencesLinkAcrossImportsAndIntoTheBase() {
        XtextResource resource = Texts.parse("""
                import "stored/project-1.0.energy"
                project Mine extends Base { tariff Night  activity last after end { on `oven 1` { duration 1 } } }
                """);
        EcoreUtil.resolveAll(resource);

        assertThat(resource.getErrors()).isEmpty();
        ActivityDecl last = (ActivityDecl)
                Declarations.projectsIn(resource).get(0).getStatements().get(1);
        assertThat(last.getHeader().getPredecessors().get(0).getActivity().getTitle())
                .isEqualTo("The end");
        assertThat(EnergyFiles.dependencies(resource))
                .extracting(path -> path.getFileName().toString())
                .containsExactly("project-1.0.energy", "contract-1.0.energy", "fines-1.0.csv");
    }

    /** Whatever is typed, nothing throws, and a project that lost a statement always has an error. */
    @Test
    void mutatedFilesAreLoweredOrRefusedWithAnError() throws IOException {
        Path file = Texts.RESOURCES.resolve("stored/project-1.0.energy");
        String whole = Files.readString(file)
                .replace("import \"contract-1.0.energy\"", Files.readString(file.resolveSibling("contract-1.0.energy")))
                .replace("fines-", "stored/fines-");
        List<String> words = List.of(whole.split("(?<=\\s)(?=\\S)"));
        List<String> odd = List.of(
                "-1 ",
                "0 ",
                "999999999999 ",
                "1e30 ",
                "\"\" ",
                "`` ",
                "24:00 ",
                "1/3 ",
                "d ",
                "\u0001",
                "\"",
                "/*",
                "[",
                "😀 ");
        Random random = new Random(1);
        for (int round = 0; round < Integer.getInteger("mutations", 400); round++) {
            List<String> mutant = new ArrayList<>(words);
            int at = random.nextInt(words.size());
            switch (random.nextInt(5)) {
                case 0 -> mutant.remove(at);
                case 1 -> mutant.add(at, words.get(random.nextInt(words.size())));
                case 2 -> mutant.subList(at, words.size()).clear();
                case 3 ->
                    mutant.subList(at, Math.min(words.size(), at + 2 + random.nextInt(4)))
                            .clear();
                default -> mutant.set(at, odd.get(random.nextInt(odd.size())));
            }
            requireSound(String.join("", mutant));
        }
    }

    private static void requireSound(String text) {
        XtextResource resource = Texts.parse(text);
        List<Problem> problems = new Validation(resource, CancelIndicator.NullImpl).all();
        Locations locations = new Locations(resource, Path.of("mutant.energy"));
        problems.forEach(problem -> assertThat(locations.diagnostic(problem).render())
                .as(text)
                .startsWith("mutant.energy:")
                .doesNotContain("null", "RULE_"));
        for (ProjectDecl project : Declarations.projectsIn(resource)) {
            if (!Lowering.of(project).isComplete()) {
                assertThat(problems).as(text).anyMatch(Problem::isError);
            }
        }
    }
}

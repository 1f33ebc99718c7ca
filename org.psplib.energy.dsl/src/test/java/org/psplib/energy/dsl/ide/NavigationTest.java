package org.psplib.energy.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest {
    private static final String BASE = """
            tariff Flat { price 1 }
            project Base {
                resource oven skills baking
                activity mix { mode fast { duration 1 }  fixed in mode fast }
                activity bake after mix { needs baking  duration 1  fixed in mode oven }
            }
            project Other { activity mix { duration 1 } }
            """;
    private static final String SCENARIO = """
            import "base.energy"
            project Late extends Base {
                activity mix { duration 2 } // mix
                activity pack after mix, bake { duration 1 }
                tariff Flat
            }
            """;

    /** Neither file is on disk, so all that is found comes from unsaved text. */
    private record Open(Map<Path, String> texts) implements Workspace {
        @Override
        public Optional<String> openText(Path file) {
            return Optional.ofNullable(texts.get(file));
        }

        @Override
        public Collection<Path> files() {
            return texts.keySet();
        }
    }

    private final Path basePath = Path.of("base.energy").toAbsolutePath();
    private final Path scenarioPath = Path.of("late.energy").toAbsolutePath();
    private final Workspace workspace = new Open(Map.of(basePath, BASE, scenarioPath, SCENARIO));
    private final Snapshot base = new Snapshot(basePath, BASE, workspace);
    private final Snapshot scenario = new Snapshot(scenarioPath, SCENARIO, workspace);

    private List<String> renamed(String at, String name) throws Refusal {
        return Navigation.rename(base, BASE.indexOf(at), name).entrySet().stream()
                .map(file -> Edit.apply(file.getKey().text(), file.getValue()))
                .toList();
    }

    @Test
    void goesToTheDeclarationInForce() {
        assertThat(Navigation.declaration(scenario, SCENARIO.indexOf("bake")))
                .contains(new Navigation.Jump(
                        new Span(SCENARIO.indexOf("bake"), 4), basePath, new Span(BASE.indexOf("bake"), 4)));
        assertThat(Navigation.declaration(scenario, SCENARIO.indexOf("mix,"))
                        .orElseThrow()
                        .to()
                        .offset())
                .isEqualTo(SCENARIO.indexOf("mix"));
        assertThat(Navigation.declaration(base, BASE.lastIndexOf("baking"))
                        .orElseThrow()
                        .to()
                        .offset())
                .isEqualTo(BASE.indexOf("baking"));
    }

    @Test
    void findsReferencesInImportersButNotInOtherProjects() {
        assertThat(Navigation.references(base, BASE.indexOf("mix")))
                .extracting(usage -> usage.mentions().size())
                .containsExactly(2, 2);
        assertThat(new Names(base).occurrences(BASE.lastIndexOf("mix"))).hasSize(1);
    }

    @Test
    void renamesAcrossImports() throws Refusal {
        assertThat(renamed("mix", "knead well"))
                .containsExactly(
                        BASE.replace("mix { mode", "`knead well` { mode").replace("after mix", "after `knead well`"),
                        SCENARIO.replace("mix {", "`knead well` {").replace("mix,", "`knead well`,"));
        assertThat(renamed("Flat", "Night"))
                .containsExactly(BASE.replace("Flat", "Night"), SCENARIO.replace("Flat", "Night"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"oven", "baking", "fast"})
    void renamesMachinesSkillsAndModes(String name) throws Refusal {
        assertThat(renamed(name, "power")).containsExactly(BASE.replace(name, "power"));
    }

    @Test
    void refusesANameThatIsTakenEvenInAScenario() {
        assertThatThrownBy(() -> renamed("mix", "bake"))
                .hasMessageContaining("base.energy already has the activity 'bake'");
        assertThatThrownBy(() -> renamed("bake", "pack"))
                .hasMessageContaining("late.energy already has the activity 'pack'");
    }

    @Test
    void refusesToRenameInABrokenFile() {
        assertThatThrownBy(() -> Navigation.rename(Marked.of(BASE + "}").snapshot(), BASE.indexOf("mix"), "x"))
                .hasMessageContaining("syntax error");
    }

    @Test
    void outlinesDeclarationsAndFoldsBlocks() {
        assertThat(Outline.of(scenario)).extracting(Outline::name).containsExactly("import", "Late");
        assertThat(Outline.of(scenario).get(1).children())
                .extracting(row -> row.name() + ":" + row.detail())
                .containsExactly("mix:", "pack:after mix, bake", "tariff:Flat");
        assertThat(Outline.folds("/*\n{ */ a { b { }\n}")).containsExactly(new Span(0, 7), Span.between(10, 19));
    }
}

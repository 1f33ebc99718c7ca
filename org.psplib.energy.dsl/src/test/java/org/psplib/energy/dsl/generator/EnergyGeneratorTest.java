package org.psplib.energy.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.testing.Exported;

class EnergyGeneratorTest {
    private static final String FILE = "unsaved.mm";
    private static final String PLAIN = "project P { activity a { duration 4  energy 3 } }";

    private final InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();

    @Test
    void eachExampleIsExportedWhole() throws IOException, InputException {
        List<Path> examples;
        try (Stream<Path> all = Files.list(Texts.ROOT.resolve("examples"))) {
            examples = all.filter(file -> file.toString().endsWith(".energy")).toList();
        }
        assertThat(examples).hasSizeGreaterThan(5);
        for (Path example : examples) {
            List<String> names = EnergyFiles.projectNames(example);
            List<Export> exports = List.copyOf(
                    Generation.ofAll(EnergyFiles.parse(example, Files.readString(example)), CancelIndicator.NullImpl)
                            .values());
            assertThat(exports).as(example.toString()).hasSameSizeAs(names);
            for (int index = 0; index < names.size(); index++) {
                String text = exports.get(index).text();
                LoadedProject read = BenchmarkFiles.parse(Path.of(FILE), text, Optional.empty());
                assertThat(exports.get(index).losses()).isEmpty();
                assertThat(ExportStamp.isGenerated(text)).isTrue();
                assertThat(read.warnings()).isEmpty();
                assertThat(Exported.comparable(read.project()))
                        .isEqualTo(Exported.comparable(EnergyFiles.load(example, Optional.of(names.get(index)))
                                .project()));
            }
        }
    }

    @Test
    void itReplacesItsOwnFileButNeverAnEditedOne() {
        generate(PLAIN);
        String first = exported();
        generate(PLAIN.replace("4", "7"));
        assertThat(exported()).isNotEqualTo(first);

        for (String byHand : List.of(first.replace("tardcost", "tardiness"), "my own notes")) {
            files.generateFile(FILE, byHand);
            generate(PLAIN);
            generate("project P { activity a { } }");
            assertThat(exported()).isEqualTo(byHand);
        }
    }

    @Test
    void aProjectThatIsNotUnderstoodKeepsItsLastFile() {
        generate(PLAIN);
        String first = exported();
        generate(PLAIN.replace("energy 3", "uses nobody 1"));
        generate(PLAIN.replace("4", "}"));
        assertThat(exported()).isEqualTo(first);
    }

    @Test
    void aStampWithoutARemarkIsRecognised() {
        String stored = "file with basedata            : generated from a.energy, checksum SUM\nthe tables\n";
        assertThat(ExportStamp.isGenerated(stored.replace("SUM", "cbf7df33"))).isTrue();
        assertThat(ExportStamp.isGenerated(stored.replace("SUM", "00000001"))).isFalse();
    }

    @Test
    void eachProjectGetsAFileOfItsOwnInTheOutputFolder() {
        assertThat(Generation.ofAll(
                                Texts.parse(PLAIN + " project p extends P { } project `../x` extends P { }"),
                                CancelIndicator.NullImpl)
                        .keySet())
                .containsExactly("unsaved-P.mm", "unsaved-p_.mm", "unsaved-___x.mm");
    }

    private void generate(String text) {
        XtextResource resource = Texts.parse(text);
        resource.getResourceServiceProvider()
                .get(IGenerator2.class)
                .doGenerate(resource, files, new GeneratorContext());
    }

    private String exported() {
        return files.readTextFile(FILE).toString();
    }
}

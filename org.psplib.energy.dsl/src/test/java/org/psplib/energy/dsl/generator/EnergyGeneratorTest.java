package org.psplib.energy.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.model.Origin;
import org.psplib.energy.model.Project;

class EnergyGeneratorTest {
    private static final String FILE = "unsaved.mm";
    private static final String PLAIN = "project P { activity a { duration 4  energy 3 } }";

    private final InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();

    @Test
    void theExportedFileIsTheSameProject() throws IOException, InputException {
        String text = Files.readString(Texts.ROOT.resolve("examples/joinery.energy"));
        generate(text);

        Project read = BenchmarkFiles.parse(Path.of("Joinery.mm"), exported(), Optional.empty())
                .project();
        assertThat(read.toBuilder().origin(Origin.NONE).build()).isEqualTo(Texts.lower(text));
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
    void aLossIsNamedAndLeavesNoStaleFile() {
        generate(PLAIN);
        String priced = "project P { horizon 9  activity a { duration 4  energy 3 }  tariff { price 1 } }";
        generate(priced);

        assertThat(files.isFile(FILE)).isFalse();
        assertThat(MmExports.of(Texts.parse(priced)).get(0).losses()).anyMatch(loss -> loss.contains("tariff"));
    }

    @Test
    void eachProjectGetsAFileOfItsOwnInTheOutputFolder() {
        assertThat(MmExports.of(Texts.parse(PLAIN + " project p extends P { } project `../x` extends P { }")))
                .extracting(MmExport::fileName)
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

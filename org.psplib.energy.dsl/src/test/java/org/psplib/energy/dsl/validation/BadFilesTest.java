package org.psplib.energy.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.Location;

/** Each file of the folder ends with the diagnostics that it must give, one on each line that begins with "//!". */
class BadFilesTest {
    private static final String MARK = "//! ";

    @TestFactory
    Stream<DynamicTest> eachFileGivesExactlyWhatItStates() throws IOException {
        return files().stream()
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> {
                    assertThat(EnergyFiles.validate(file).stream().map(BadFilesTest::describe))
                            .isNotEmpty()
                            .containsExactlyElementsOf(stated(file));
                }));
    }

    @Test
    void everyCodeOfTheValidatorHasAFile() throws IOException, IllegalAccessException {
        StringBuilder all = new StringBuilder();
        for (Path file : files()) {
            stated(file).forEach(all::append);
        }
        for (Field field : IssueCodes.class.getFields()) {
            String code = (String) field.get(null);
            if (!Set.of(IssueCodes.NO_PROJECT, IssueCodes.CHOOSE_PROJECT).contains(code)) {
                assertThat(all.indexOf(" " + code + ": ")).as(code).isNotNegative();
            }
        }
    }

    private static List<Path> files() throws IOException {
        return Texts.energyFilesIn(Texts.RESOURCES.resolve("bad"));
    }

    private static List<String> stated(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith(MARK))
                .map(line -> line.substring(MARK.length()))
                .toList();
    }

    private static String describe(Diagnostic diagnostic) {
        Location at = diagnostic.location();
        String marked = at.sourceLine()
                .substring(at.column() - 1, Math.min(at.sourceLine().length(), at.column() - 1 + at.length()));
        return at.line() + ":" + at.column() + " ‹" + marked + "› "
                + diagnostic.severity().name().toLowerCase(Locale.ROOT) + " " + diagnostic.code() + ": "
                + diagnostic.message();
    }
}

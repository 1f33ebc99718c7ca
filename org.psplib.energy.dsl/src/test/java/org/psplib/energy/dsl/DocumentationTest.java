package org.psplib.energy.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.formats.Diagnostic;

/**
 * Validates every {@code energy} snippet of the manual. A snippet that begins with a file name in a comment is saved
 * under it, for others to import; one whose line ends with {@code // error: code} must give just that error.
 */
class DocumentationTest {
    private static final Pattern SNIPPET = Pattern.compile("(?ms)^```energy\\n(.*?)^```");
    private static final Pattern DATA = Pattern.compile("(?ms)`([\\w-]+\\.csv)`:\\n\\n```csv\\n(.*?)^```");
    private static final Pattern FILE_NAME = Pattern.compile("\\A// ([\\w-]+\\.energy)");
    private static final Pattern EXPECTED = Pattern.compile("// error: ([\\w-]+)");

    @ParameterizedTest
    @ValueSource(strings = {"tutorial.md", "language.md", "plant.md"})
    void everySnippetMeansWhatThePageSays(String page, @TempDir Path folder) throws IOException {
        String text = read(page);
        for (Matcher data = DATA.matcher(text); data.find(); ) {
            Files.writeString(folder.resolve(data.group(1)), data.group(2));
        }
        List<String> snippets =
                SNIPPET.matcher(text).results().map(match -> match.group(1)).toList();

        assertThat(snippets).hasSizeGreaterThan(3);
        for (String snippet : snippets) {
            Matcher name = FILE_NAME.matcher(snippet);
            Path file = Files.writeString(folder.resolve(name.find() ? name.group(1) : "snippet.energy"), snippet);
            List<Diagnostic> diagnostics = EnergyFiles.validate(file);
            assertThat(diagnostics.stream().map(Diagnostic::code))
                    .as("%s%s", snippet, diagnostics)
                    .containsExactlyElementsOf(EXPECTED.matcher(snippet)
                            .results()
                            .map(match -> match.group(1))
                            .toList());
        }
    }

    @Test
    void theReferenceListsEveryCode() throws IOException, IllegalAccessException {
        String reference = read("language.md");
        for (java.lang.reflect.Field code : IssueCodes.class.getFields()) {
            assertThat(reference).contains("`" + code.get(null) + "`");
        }
    }

    private static String read(String page) throws IOException {
        return Files.readString(Texts.ROOT.resolve("docs").resolve(page));
    }
}

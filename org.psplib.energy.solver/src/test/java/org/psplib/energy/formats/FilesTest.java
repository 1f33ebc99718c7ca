package org.psplib.energy.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void decodesWhatPeopleSave(String charset, boolean marked) throws InputException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "fundición €\r\nb\rc\n").getBytes(Charset.forName(charset));
        assertThat(TextFiles.decode(bytes, "f")).isEqualTo("fundición €\nb\nc\n");
    }

    @Test
    void refusesWhatIsNotText() {
        assertThatThrownBy(() -> TextFiles.decode(new byte[] {'P', 'K', 3, 4, 0, 0, 8, 8}, "a.zip"))
                .hasMessageStartingWith("a.zip: error: The file is not text");
    }

    @Test
    void keepsTheOldFileWhenAWriteFails(@TempDir Path folder) throws IOException, InputException {
        Path file = folder.resolve("result.json");
        AtomicFiles.write(file, "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(file);
        }
    }

    @Test
    void marksThePlaceUnderTheSourceLine() {
        assertThat(Diagnostic.error(new Location("a.energy", 3, 8, 5, "\tafter blast {"), "cycle", "Cause.")
                        .render())
                .isEqualTo("a.energy:3:8: error: Cause.\n\tafter blast {\n\t      ^^^^^");
    }
}

package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleWriterTest {
    @Test
    void signsThatTheCodePageLacksGetStandIns() throws IOException {
        Charset page = Charset.forName("IBM437");
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        try (Writer writer = ConsoleWriter.of(console, Optional.of(page))) {
            writer.write("café → Plzeň… 5 € 炉");
        }
        assertThat(console.toString(page)).isEqualTo("café -> Plzen... 5 EUR ?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Windows 11 | sun.stdout.encoding | cp850   | false | IBM850
            Windows 11 | sun.stderr.encoding | cp850   | false |
            Windows 11 | sun.stdout.encoding | cp65001 | true  |
            Windows 11 | stdout.encoding     | cp437   | false | IBM437
            Windows 11 | stdout.encoding     | Cp1252  | false |
            Windows 11 | stdout.encoding     | Cp1252  | true  | windows-1252
            Linux      | sun.stdout.encoding | ASCII   | true  |
            """)
    void onlyAWindowsConsoleLeavesUtf8(
            String system, String property, String value, boolean terminal, @Nullable String expected) {
        Properties properties = new Properties();
        properties.putAll(Map.of("os.name", system, "native.encoding", "Cp1252", property, value));
        assertThat(ConsoleWriter.codePage("stdout", properties, () -> terminal)
                        .map(Charset::name)
                        .orElse("UTF-8"))
                .isEqualTo(Objects.requireNonNullElse(expected, "UTF-8"));
    }
}

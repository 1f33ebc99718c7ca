package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
    private static final String UNTIDY = "// Café\r\nproject P{horizon   3}";

    private final StringWriter printed = new StringWriter();

    private int run(String... arguments) {
        PrintWriter out = new PrintWriter(printed, true);
        return Main.run(InputStream.nullInputStream(), out, out, arguments);
    }

    @Test
    void checksWithoutWritingAndThenFormats(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("p.energy"), UNTIDY);
        assertThat(run("format", "--check", folder.toString())).isEqualTo(1);
        assertThat(printed.toString()).contains("p.energy:2: not formatted");
        assertThat(Files.readString(file)).isEqualTo(UNTIDY);
        assertThat(run("format", file.toString())).isZero();
        assertThat(Files.readString(file)).isEqualTo("// Café\r\nproject P { horizon 3 }\r\n");
        assertThat(run("format", "--check", file.toString())).isZero();
    }

    @Test
    void leavesABrokenFileAloneAndGoesOn(@TempDir Path folder) throws IOException {
        Path broken = Files.writeString(folder.resolve("a.energy"), "project   P {\n horizon }");
        Path other = Files.writeString(folder.resolve("b.energy"), UNTIDY);
        assertThat(run("format", folder.toString())).isEqualTo(1);
        assertThat(printed.toString()).contains("a.energy:2:", "error");
        assertThat(Files.readString(broken)).isEqualTo("project   P {\n horizon }");
        assertThat(Files.readString(other)).isNotEqualTo(UNTIDY);
    }
}

package org.psplib.energy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.solve.RefusalException;

class WorkbenchTest {
    @Test
    void theManualShowsTheCompiledExampleAndWhatItPrints() throws IOException {
        Path root = Path.of(System.getProperty("psplib.root", ".."));
        String source = Files.readString(
                root.resolve("org.psplib.energy.solver/src/test/java/org/psplib/energy/api/Example.java"));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream standard = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            Example.main(new String[0]);
        } finally {
            System.setOut(standard);
        }

        assertThat(Files.readAllLines(root.resolve("docs/java-api.md")))
                .containsSequence(source.substring(source.indexOf("public final class"))
                        .lines()
                        .toList())
                .containsSequence(
                        printed.toString(StandardCharsets.UTF_8).lines().toList());
    }

    @Test
    void anUnknownSolverIsRefusedWithTheKnownNames() {
        assertThatThrownBy(() -> Workbench.solver("best"))
                .isInstanceOf(RefusalException.class)
                .hasMessage(
                        "There is no solver best. Choose one of: auto, search, exact, tabu, rule, ga, sa, aco, neurogenetic, tariff-ga, bnb, milp.");
    }

    @Test
    void aBadFileIsNamedInTheMessage(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes.sm"), "no benchmark");

        assertThatThrownBy(() -> Workbench.readBenchmark(file))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("notes.sm");
    }
}

package org.psplib.energy.releng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psplib.energy.releng.Program.CHECKOUT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each archive does its job when unpacked outside the checkout, in a path with spaces. */
@DisabledOnOs(OS.WINDOWS)
class ArchivesTest {
    private static final String PROJECT = """
            project Pair {
                resource crew capacity 1
                activity a { uses crew 1  duration 2  energy 3 }
                activity b { uses crew 1  duration 5  energy 4 }
                maximize efficiency
            }
            """;

    private final Archives archives = new Archives(CHECKOUT, Platform.host());
    private Path folder;
    private Path file;

    @BeforeEach
    void writeProject(@TempDir Path temporary) throws Exception {
        folder = Files.createDirectory(temporary.resolve("my tools"));
        file = folder.resolve("my plant/pair.energy");
        Folders.write(file, PROJECT);
    }

    @Test
    void theCommandLineSolvesWithItsNativeLibrary() throws Exception {
        Path home = unpack(archives.commandLineZip());
        Path link = Files.createSymbolicLink(folder.resolve("linked"), home.resolve("psplib-energy"));

        assertSolves(link);
        assertListsEach(home, home.resolve("lib"));
        assertThat(home.resolve("psplib-energy.bat")).content().contains("\"%~dp0lib\\*\"", "\r\n");
    }

    @Test
    void theIdeOpensAFileAndExportsIt() throws Exception {
        Path home = unpack(archives.ideZip());
        assertSolves(home.resolve("psplib-energy"));
        Path plugInLibraries = archives.checkout().plugIn().path().resolve("lib");
        assertListsEach(home, plugInLibraries);
        assertListsEach(archives.checkout().release("site"), plugInLibraries);
        assertThat(home.resolve(BundledLibraries.FILE_NAME))
                .content()
                .contains(":org.eclipse.ui.workbench:", ":batik-css:");

        String ide = home.resolve("psplib-energy-ide").toString();
        List<String> command = List.of(ide, "--workspace", "work space", "my plant/pair.energy");
        Path export = folder.resolve("my plant/src-gen/pair.mm");
        try (Program workbench = new Program(folder, Program.withDisplay(command))) {
            long deadline = System.nanoTime() + Duration.ofMinutes(5).toNanos();
            while (!Files.exists(export) && workbench.isAlive() && System.nanoTime() < deadline) {
                Thread.sleep(100);
            }
            assertThat(export).as(workbench.output()).content().contains("PRECEDENCE RELATIONS");
        }
    }

    private static void assertListsEach(Path product, Path jars) throws Exception {
        String list = Files.readString(product.resolve(BundledLibraries.FILE_NAME));
        String asFileNames = list.replaceAll(":([^: ]+):([^: ]+) - ", " $1-$2.jar ");
        assertThat(jars.toFile().list())
                .filteredOn(jar -> !jar.startsWith("org.psplib.energy"))
                .isNotEmpty()
                .allSatisfy(jar -> assertThat(asFileNames).contains(" " + jar + " "));
        assertThat(list).doesNotContain("Unknown license");
    }

    private void assertSolves(Path script) throws Exception {
        String result =
                Program.run(folder, script.toString(), "solve", file.toString(), "--solver", "exact", "--json", "-");
        assertThat(result).containsPattern("\"status\": *\"optimal\"").containsPattern("\"makespan\": *7\\b");
    }

    private Path unpack(Path zip) throws Exception {
        Program.run(folder, "unzip", "-q", zip.toString());
        return folder.resolve(
                zip.getFileName().toString().replace("-" + Platform.host().label() + ".zip", ""));
    }
}

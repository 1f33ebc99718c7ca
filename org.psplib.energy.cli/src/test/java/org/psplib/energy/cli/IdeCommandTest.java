package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The refusals. The tests of the IDE archive see the command open a real workbench. */
class IdeCommandTest {
    @TempDir
    Path folder;

    @Test
    void aMissingFileIsNamed() {
        assertThat(refusal("ide", folder.resolve("absent.energy").toString()))
                .contains("absent.energy", "no such file");
    }

    @Test
    void aFolderAroundTheWorkspaceIsRefused() {
        Path workspace = folder.resolve("workspace");

        assertThat(refusal("ide", "--workspace", workspace.toString(), folder.toString()))
                .contains("another --workspace");
        assertThat(workspace).doesNotExist();
    }

    @Test
    void theCommandLineArchivePointsToTheOther() {
        assertThat(refusal("ide")).contains("psplib-energy-ide archive");
    }

    @Test
    void onlyLinuxNeedsADisplayVariable() {
        assertThat(IdeCommand.lacksDisplay("Linux", Map.of("DISPLAY", ""))).isTrue();
        assertThat(IdeCommand.lacksDisplay("Linux", Map.of("WAYLAND_DISPLAY", "wayland-0")))
                .isFalse();
        assertThat(IdeCommand.lacksDisplay("Windows 11", Map.of())).isFalse();
    }

    @Test
    void withoutPathsItOpensTheExamples() {
        List<String> command =
                new IdeCommand().command(Path.of("launcher.jar"), "Mac OS X", new IdeCommand().argumentsToOpen());

        assertThat(command).containsSubsequence("-XstartOnFirstThread", "-jar", "launcher.jar", "-openExamples");
    }

    @Test
    void aRestartOpensTheWorkspaceThatEclipseNames() {
        Path other = folder.resolve("work space");
        assertThat(IdeCommand.workspaceIn(List.of("-data", "old", "-data", other.toString())))
                .contains(other);
        assertThat(IdeCommand.workspaceIn(List.of("-data", other.toUri().toString())))
                .contains(other);
        assertThat(IdeCommand.workspaceIn(List.of("-clean"))).isEmpty();
    }

    private static String refusal(String... arguments) {
        StringWriter err = new StringWriter();
        int status = Main.run(
                InputStream.nullInputStream(), new PrintWriter(Writer.nullWriter()), new PrintWriter(err), arguments);
        assertThat(status).isEqualTo(1);
        return err.toString();
    }
}

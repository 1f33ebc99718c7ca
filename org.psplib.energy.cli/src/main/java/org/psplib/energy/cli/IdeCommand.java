package org.psplib.energy.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Starts the Eclipse in the folder that the start script names in the property {@code psplib.ide}. */
@Command(name = "ide", description = "Open the Eclipse workbench, on the given files and folders or on the examples.")
final class IdeCommand implements Callable<Integer> {
    /** Eclipse leaves its restart to whoever started it. */
    private static final int RESTART = 23;
    /** A restart with other arguments, which the plug-in leaves in a file. */
    private static final int RELAUNCH = 24;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PATH", description = "Files or folders to open. Their folders become Eclipse projects.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description =
                    "Where Eclipse keeps its settings and a copy of the examples (default: ~/psplib-energy-workspace).")
    Path workspace = Path.of(System.getProperty("user.home"), "psplib-energy-workspace");

    @Override
    public Integer call() throws InputException, InterruptedException {
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new InputException(
                        Location.ofFile(path.toString()),
                        "unreadable",
                        "There is no such file or folder. Check the name.");
            }
            if (workspace
                    .toAbsolutePath()
                    .normalize()
                    .startsWith(path.toAbsolutePath().normalize())) {
                return refuse("Eclipse cannot open " + path + ", since its workspace " + workspace
                        + " lies there. Name a file or a folder further down, or another --workspace.");
            }
        }
        Optional<Path> launcher = launcherIn(Path.of(System.getProperty("psplib.ide", "eclipse")));
        if (launcher.isEmpty()) {
            return refuse(
                    "This installation holds only the command line. The psplib-energy-ide archive has the workbench.");
        }
        String system = System.getProperty("os.name");
        if (lacksDisplay(system, System.getenv())) {
            return refuse("There is no display to open a window on. Run this on a desktop, or log in with ssh -X.");
        }
        try {
            List<String> toOpen = argumentsToOpen();
            while (true) {
                Path log = Files.createDirectories(workspace.resolve(".metadata"))
                        .toAbsolutePath()
                        .resolve("console.log");
                Files.deleteIfExists(restartFile());
                spec.commandLine()
                        .getErr()
                        .println("Opening the workbench. Its workspace is " + workspace.toAbsolutePath());
                spec.commandLine().getErr().flush();
                int status = run(command(launcher.get(), system, toOpen), log);
                if (status != RESTART && status != RELAUNCH) {
                    return status == 0 ? 0 : refuse("Eclipse ended with status " + status + ". " + hint(log));
                }
                if (Files.exists(restartFile())) {
                    workspace = workspaceIn(Files.readAllLines(restartFile())).orElse(workspace);
                }
                // A workspace restores its own editors, and another one should not get this one's files.
                toOpen = List.of();
            }
        } catch (IOException e) {
            return refuse("The workspace " + workspace + " cannot be used: " + TextFiles.causeOf(e)
                    + ". Name another with --workspace.");
        }
    }

    static boolean lacksDisplay(String system, Map<String, String> environment) {
        return system.startsWith("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name -> environment.getOrDefault(name, "").isEmpty());
    }

    /** Eclipse names it by a path after Switch Workspace, and by a URI after Restart. The last one counts. */
    static Optional<Path> workspaceIn(List<String> restartArguments) {
        int option = restartArguments.lastIndexOf("-data");
        return restartArguments.stream()
                .skip(option + 1L)
                .findFirst()
                .filter(value -> option >= 0)
                .map(value -> value.startsWith("file:") ? Path.of(URI.create(value)) : Path.of(value));
    }

    private Path restartFile() {
        return workspace.toAbsolutePath().resolve(".metadata/restart-arguments.txt");
    }

    List<String> argumentsToOpen() {
        return paths.isEmpty()
                ? List.of("-openExamples")
                : paths.stream()
                        .flatMap(path ->
                                Stream.of("-openEnergy", path.toAbsolutePath().toString()))
                        .toList();
    }

    List<String> command(Path launcher, String system, List<String> toOpen) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (system.startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.add("-Dpsplib.restartArguments=" + restartFile());
        command.addAll(
                List.of("--enable-native-access=ALL-UNNAMED", "-jar", launcher.toString(), "-nosplash", "-consoleLog"));
        command.addAll(List.of("-data", workspace.toAbsolutePath().normalize().toString()));
        command.addAll(toOpen);
        return command;
    }

    private static int run(List<String> command, Path log) throws IOException, InterruptedException {
        Process eclipse = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.to(log.toFile()))
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(eclipse::destroy));
        return eclipse.waitFor();
    }

    private static String hint(Path log) {
        try {
            if (TextFiles.read(log).contains("Could not load SWT library")) {
                return "It needs GTK 3: install the package libgtk-3-0, or your system's equivalent.";
            }
            return "Its messages are in " + log;
        } catch (InputException e) {
            return "It left no messages.";
        }
    }

    private static Optional<Path> launcherIn(Path eclipse) {
        try (Stream<Path> plugIns = Files.list(eclipse.resolve("plugins"))) {
            return plugIns.filter(jar -> String.valueOf(jar.getFileName()).startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private int refuse(String message) {
        spec.commandLine().getErr().println("error: " + message);
        return ExitStatus.BAD_INPUT;
    }
}

package org.psplib.energy.dsl.ui.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Starts the command line that the plug-in carries, on the Java that runs Eclipse. No shell sees the arguments. */
final class CommandLine {
    private static final String MAIN_CLASS = "org.psplib.energy.cli.Main";

    private CommandLine() {}

    static Process start(List<String> arguments, Path folder) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8"));
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-cp", classPath(), MAIN_CLASS));
        command.addAll(arguments);
        return new ProcessBuilder(command).directory(folder.toFile()).start();
    }

    /** The plug-in's jars, and the solver library in this platform's fragment. */
    private static String classPath() throws IOException {
        List<String> folders =
                new ArrayList<>(List.of(EnergyPlugin.folder("lib").toString()));
        for (Bundle fragment :
                Objects.requireNonNullElse(Platform.getFragments(EnergyPlugin.bundle()), new Bundle[0])) {
            FileLocator.getBundleFileLocation(fragment)
                    .ifPresent(location -> folders.add(new File(location, "native").getAbsolutePath()));
        }
        return String.join(
                File.pathSeparator,
                folders.stream().map(folder -> folder + File.separator + "*").toList());
    }
}

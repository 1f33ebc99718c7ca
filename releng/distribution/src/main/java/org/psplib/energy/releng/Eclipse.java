package org.psplib.energy.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An installed Eclipse, whose applications can be run. */
record Eclipse(Path folder) {
    /** The command that starts it; the application's arguments follow. */
    List<String> command(String... vmOptions) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of(vmOptions));
        try (Stream<Path> plugins = Files.list(folder.resolve("plugins"))) {
            Path launcher = plugins.filter(
                            jar -> String.valueOf(jar.getFileName()).startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow();
            command.addAll(List.of("-jar", launcher.toString(), "-nosplash", "-consoleLog"));
        }
        return command;
    }

    /** Runs the application {@code org.eclipse.equinox.p2.<name>}. */
    void p2(String name, String... arguments) throws IOException, InterruptedException {
        List<String> command = command();
        command.addAll(List.of("-data", "@none", "-application", "org.eclipse.equinox.p2." + name));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("p2.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("p2's " + name + " failed:\n" + Files.readString(log));
        }
    }

    /** Adds the {@code plugins} and {@code features} of a folder to a p2 repository. */
    void publish(Path source, Path repository) throws IOException, InterruptedException {
        p2(
                "publisher.FeaturesAndBundlesPublisher",
                "-metadataRepository",
                uri(repository),
                "-artifactRepository",
                uri(repository),
                "-metadataRepositoryName",
                "PSPLIB-ENERGY Workbench",
                "-source",
                source.toString(),
                "-publishArtifacts",
                "-compress");
    }

    /** p2 encodes a location itself, so it must get the spaces as they are. */
    static String uri(Path path) {
        return "file:" + path.toUri().getPath();
    }
}

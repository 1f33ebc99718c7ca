package org.psplib.energy.releng;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;

/** One platform's two archives: the command line, and the IDE, which includes the command line. */
record Archives(Checkout checkout, Platform platform) {
    private static final String COMMAND_LINE = "psplib-energy";
    private static final String IDE = "psplib-energy-ide";

    Path commandLineZip() throws IOException {
        return zipNamed(COMMAND_LINE);
    }

    Path ideZip() throws IOException {
        return zipNamed(IDE);
    }

    void build() throws IOException {
        Path commandLine = folderWithManual(COMMAND_LINE);
        for (Path jar : checkout.commandLineJars(platform)) {
            Folders.copy(jar, commandLine.resolve("lib").resolve(jar.getFileName()));
        }
        addScripts(COMMAND_LINE, List.of("lib"), commandLine);
        BundledLibraries.COMMAND_LINE.writeInto(commandLine, checkout);
        zip(commandLine, commandLineZip());

        Path ide = folderWithManual(IDE);
        EclipseFolder.buildIde(checkout, platform, ide.resolve("eclipse"));
        // The plug-in holds the whole command line already.
        List<String> libraries = List.of(
                "eclipse/plugins/" + checkout.plugIn().fileName() + "/lib",
                "eclipse/plugins/" + NativeFragment.build(checkout, platform).fileName() + "/native");
        addScripts(COMMAND_LINE, libraries, ide);
        addScripts(IDE, libraries, ide);
        BundledLibraries.IDE.writeInto(ide, checkout);
        zip(ide, ideZip());
        Folders.emptied(checkout.target("staging"));
    }

    private Path zipNamed(String product) throws IOException {
        return checkout.release(product + "-" + checkout.plugIn().version() + "-" + platform.label() + ".zip");
    }

    private Path folderWithManual(String product) throws IOException {
        Path folder = Folders.emptied(checkout.target("staging"))
                .resolve(product + "-" + checkout.plugIn().version());
        Folders.copy(checkout.plugIn().path().resolve("examples"), folder.resolve("examples"));
        for (String name : List.of("README.md", "CONTRIBUTING.md", "docs")) {
            Folders.copy(checkout.root().resolve(name), folder.resolve(name));
        }
        return folder;
    }

    private void addScripts(String name, List<String> libraries, Path folder) throws IOException {
        List<String> unix =
                libraries.stream().map(path -> "$home/" + path + "/*").toList();
        List<String> windows = libraries.stream()
                .map(path -> "%~dp0" + path.replace('/', '\\') + "\\*")
                .toList();
        addScript(name, String.join(":", unix), folder);
        addScript(name + ".bat", String.join(";", windows), folder);
    }

    private void addScript(String name, String classPath, Path folder) throws IOException {
        String template = Files.readString(checkout.sources("scripts").resolve(name));
        Folders.write(folder.resolve(name), template.replace("@CLASSPATH@", classPath));
    }

    /** Stored, not deflated: nearly all of it is jars. */
    private static void zip(Path folder, Path zip) throws IOException {
        Map<String, Object> options = Map.of(
                "create", true, "compressionMethod", "STORED", "enablePosixFileAttributes", true, "useTempFile", true);
        try (FileSystem archive = FileSystems.newFileSystem(zip, options)) {
            Path top = archive.getPath(String.valueOf(folder.getFileName()));
            Folders.copy(folder, top);
            for (String script : List.of(COMMAND_LINE, IDE)) {
                if (Files.exists(top.resolve(script))) {
                    Files.setPosixFilePermissions(top.resolve(script), PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }
}

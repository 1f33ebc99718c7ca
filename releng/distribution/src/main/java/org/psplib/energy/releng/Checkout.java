package org.psplib.energy.releng;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Where the earlier modules left their output, and where this one puts its own. */
record Checkout(Path root) {
    Path sources(String name) {
        return root.resolve("releng/distribution/src/main").resolve(name);
    }

    Path target(String name) {
        return root.resolve("releng/distribution/target").resolve(name);
    }

    Path release(String name) {
        return target("release").resolve(name);
    }

    Bundle plugIn() throws IOException {
        return Bundle.at(root.resolve("org.psplib.energy.dsl.ui/target/bundle"));
    }

    Bundle workbenchTests() throws IOException {
        return Bundle.at(root.resolve("org.psplib.energy.dsl.ui/target/test-bundle"));
    }

    List<Bundle> eclipseBundles(Platform platform) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : Folders.files(root.resolve("releng/platform/target/bundles"))) {
            bundles.add(Bundle.at(jar));
        }
        bundles.removeIf(bundle -> !bundle.runsOn(platform));
        return bundles;
    }

    /** The command line's jars, with the native solver library of this platform alone. */
    List<Path> commandLineJars(Platform platform) throws IOException {
        String classPath = Files.readString(target("command-line.classpath")).strip();
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(classPath)
                .map(Path::of)
                .filter(jar -> Arrays.stream(Platform.values())
                        .noneMatch(other -> other != platform && isSolverJar(jar, other)))
                .toList();
    }

    Path solverJar(Platform platform) throws IOException {
        return commandLineJars(platform).stream()
                .filter(jar -> isSolverJar(jar, platform))
                .findFirst()
                .orElseThrow(() -> new IOException("The class path has no " + platform.solverJarPrefix + "*.jar"));
    }

    private static boolean isSolverJar(Path jar, Platform platform) {
        return String.valueOf(jar.getFileName()).startsWith(platform.solverJarPrefix);
    }
}

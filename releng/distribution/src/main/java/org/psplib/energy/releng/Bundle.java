package org.psplib.energy.releng;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An OSGi bundle on disk, as a jar or a folder. */
record Bundle(Path path, String name, String version, String platformFilter) {
    private static final Pattern CONDITION = Pattern.compile("osgi\\.(os|ws|arch)\\s*=\\s*(\\w+)");

    static Bundle at(Path path) throws IOException {
        Attributes headers = manifest(path).getMainAttributes();
        String filter = headers.getValue("Eclipse-PlatformFilter");
        return new Bundle(
                path,
                headers.getValue("Bundle-SymbolicName").split(";", 2)[0].trim(),
                headers.getValue("Bundle-Version").trim(),
                filter == null ? "" : filter);
    }

    /** Its name in a {@code plugins} folder. */
    String fileName() {
        return name + "_" + version + (Files.isDirectory(path) ? "" : ".jar");
    }

    /** The filters of these bundles are all conjunctions. */
    boolean runsOn(Platform platform) {
        Map<String, String> values = Map.of("os", platform.os, "ws", platform.windowSystem, "arch", platform.arch);
        Matcher conditions = CONDITION.matcher(platformFilter);
        return conditions.results().allMatch(condition -> condition.group(2).equals(values.get(condition.group(1))));
    }

    private static Manifest manifest(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            try (InputStream in = Files.newInputStream(path.resolve(JarFile.MANIFEST_NAME))) {
                return new Manifest(in);
            }
        }
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            return jar.getManifest();
        }
    }
}

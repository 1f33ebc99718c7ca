package org.psplib.energy.method.cpsat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Keeps the native files of OR-Tools unpacked, in a folder for each build of them. Processes may unpack at the same
 * time, or be killed while they do: a file only gets its name once it is whole.
 */
final class NativeCache {
    static final String VARIABLE = "PSPLIB_ENERGY_CACHE";
    private static final String NAME = "psplib-energy";
    private static final String UNFINISHED = ".part";
    private static final Duration LONGEST_UNPACKING = Duration.ofMinutes(10);

    private NativeCache() {}

    /** Where each system keeps a user's caches. */
    static Path root(String system, Map<String, String> environment, Path home) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        return variable.apply(VARIABLE).orElseGet(() -> {
            if (system.startsWith("Windows")) {
                return variable.apply("LOCALAPPDATA")
                        .orElse(home.resolve("AppData/Local"))
                        .resolve(NAME);
            }
            return system.startsWith("Mac")
                    ? home.resolve("Library/Caches").resolve(NAME)
                    : variable.apply("XDG_CACHE_HOME")
                            .filter(Path::isAbsolute)
                            .orElse(home.resolve(".cache"))
                            .resolve(NAME);
        });
    }

    /** The folder under the root that holds the files of one folder of a jar. What is missing or cut short is unpacked. */
    static Path unpack(JarFile jar, String packedFolder, Path root) throws IOException {
        List<JarEntry> entries = jar.stream()
                .filter(entry -> entry.getName().matches(Pattern.quote(packedFolder) + "/\\w[\\w.+-]*"))
                .toList();
        CRC32 build = new CRC32();
        entries.forEach(entry -> build.update((entry.getName() + entry.getCrc()).getBytes(StandardCharsets.UTF_8)));
        Path folder = root.resolve(packedFolder + "-" + HexFormat.of().toHexDigits((int) build.getValue()));
        Files.createDirectories(folder);
        for (JarEntry entry : entries) {
            Path file = folder.resolve(entry.getName().substring(packedFolder.length() + 1));
            if (!isWhole(file, entry)) {
                write(jar, entry, folder, file);
            }
        }
        deleteAbandoned(folder);
        return folder;
    }

    private static boolean isWhole(Path file, JarEntry entry) {
        return file.toFile().length() == entry.getSize();
    }

    private static void write(JarFile jar, JarEntry entry, Path folder, Path file) throws IOException {
        Path unfinished = Files.createTempFile(folder, "unpacking", UNFINISHED);
        try {
            try (InputStream in = jar.getInputStream(entry);
                    FileChannel out = FileChannel.open(unfinished, StandardOpenOption.WRITE)) {
                in.transferTo(Channels.newOutputStream(out));
                out.force(false);
            }
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows does not replace a file that a quicker process has unpacked and loaded.
            if (!isWhole(file, entry)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    private static void deleteAbandoned(Path folder) throws IOException {
        long abandonedBefore = Instant.now().minus(LONGEST_UNPACKING).toEpochMilli();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(UNFINISHED)).toList()) {
                if (file.toFile().lastModified() < abandonedBefore) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}

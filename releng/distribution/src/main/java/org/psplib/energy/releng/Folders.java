package org.psplib.energy.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** File operations on whole trees. */
final class Folders {
    private Folders() {}

    /** The files at or under a path, in order. */
    static List<Path> files(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Files.copy(file, withParents(to.resolve(from.relativize(file).toString())));
        }
    }

    static void write(Path file, String text) throws IOException {
        Files.writeString(withParents(file), text);
    }

    /** Leaves an empty folder at the path. */
    static Path emptied(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
        return Files.createDirectories(folder);
    }

    private static Path withParents(Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().resolve("..").normalize());
        return file;
    }
}

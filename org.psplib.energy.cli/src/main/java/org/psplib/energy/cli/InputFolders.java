package org.psplib.energy.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.study.bench.CampaignTable;

/** Finds the project files among the paths that a user names. */
final class InputFolders {
    /**
     * A file to work on.
     *
     * @param relative its path from the named folder; just its name where it was named itself
     */
    record Found(Path file, Path relative, boolean wasNamed) {}

    private InputFolders() {}

    /** Named files as they are, and the projects in and under named folders, each once, j2 before j10. */
    static List<Found> projectsIn(List<Path> paths) throws InputException {
        Map<Path, Found> found = new LinkedHashMap<>();
        for (Path path : paths) {
            List<Found> here = Files.isDirectory(path)
                    ? walk(path)
                    : List.of(new Found(path, Objects.requireNonNullElse(path.getFileName(), path), true));
            if (here.isEmpty()) {
                throw new InputException(
                        Location.ofFile(path.toString()),
                        "no-project",
                        "The folder holds no project files. Name another.");
            }
            here.forEach(one -> found.putIfAbsent(one.file().toAbsolutePath().normalize(), one));
        }
        return List.copyOf(found.values());
    }

    private static List<Found> walk(Path folder) throws InputException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            Map<String, Found> sorted = new TreeMap<>();
            files.filter(Files::isRegularFile)
                    .map(file -> new Found(file, folder.relativize(file), false))
                    .filter(one -> !isHidden(one.relative()) && isProject(one.file()))
                    .forEach(one ->
                            sorted.put(CampaignTable.sortKey(one.relative().toString()), one));
            return List.copyOf(sorted.values());
        } catch (IOException e) {
            throw unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw unreadable(folder, Objects.requireNonNull(e.getCause()));
        }
    }

    private static InputException unreadable(Path folder, IOException cause) {
        return new InputException(
                Location.ofFile(folder.toString()),
                "unreadable",
                "The folder cannot be read: " + TextFiles.causeOf(cause) + ".");
    }

    private static boolean isHidden(Path relative) {
        return IntStream.range(0, relative.getNameCount())
                .anyMatch(index -> relative.getName(index).toString().startsWith("."));
    }

    private static boolean isProject(Path file) {
        return BenchmarkFiles.extensionOf(file).equals("energy") || BenchmarkFiles.isBenchmark(file);
    }
}

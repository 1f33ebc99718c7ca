package org.psplib.energy.dsl.ui.views;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.formats.AtomicFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.TextFiles;

/** Keeps each ended run in a JSON file, with its whole project, so that it can be shown after the source has changed. */
final class RunFiles {

    private final Path folder;

    RunFiles(Path folder) {
        this.folder = folder;
    }

    void write(StoredRun run) {
        try {
            AtomicFiles.write(fileOf(run.id()), RunFormat.write(run));
        } catch (InputException e) {
            EnergyPlugin.log().warn("This run will be gone after a restart. " + e.getMessage());
        }
    }

    void delete(String id) {
        try {
            Files.deleteIfExists(fileOf(id));
        } catch (IOException e) {
            EnergyPlugin.log().warn("Cannot delete " + fileOf(id) + ": " + TextFiles.causeOf(e));
        }
    }

    List<StoredRun> readAll() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .flatMap(file -> read(file).stream())
                    .toList();
        } catch (IOException e) {
            EnergyPlugin.log().warn("Cannot read earlier runs from " + folder + ": " + TextFiles.causeOf(e));
            return List.of();
        }
    }

    private Optional<StoredRun> read(Path file) {
        try {
            StoredRun run = RunFormat.read(Files.readString(file));
            if (file.equals(fileOf(run.id()))) {
                return Optional.of(run);
            }
            EnergyPlugin.log()
                    .warn("The run in " + file + " is not shown, because its file must be named " + run.id()
                            + ".json.");
        } catch (IOException | RuntimeException e) {
            // Damage to an early format shows as exceptions of many kinds.
            EnergyPlugin.log().warn("The run in " + file + " cannot be read, and is not shown. " + e.getMessage());
        }
        return Optional.empty();
    }

    private Path fileOf(String id) {
        return folder.resolve(id + ".json");
    }
}

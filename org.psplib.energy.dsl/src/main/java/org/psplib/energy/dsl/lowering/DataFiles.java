package org.psplib.energy.dsl.lowering;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.scoping.Imports;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.tables.series.PriceFile;

/** The files that series name. An editor asks at every key, so the last few are kept until they change. */
public final class DataFiles {
    private static final int KEPT = 4;

    private record Version(Path path, long size, Instant modified) {}

    private static final Map<Version, PriceFile> RECENT = new LinkedHashMap<>();

    private DataFiles() {}

    /** The path counts from the folder of the file that holds the series. Empty where it is no path on this system. */
    public static Optional<Path> pathOf(Series series) {
        try {
            return Optional.ofNullable(series.getFile())
                    .map(name -> Imports.resolve(series.eResource(), name))
                    .flatMap(DataFiles::pathOf);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public static Optional<Path> pathOf(URI uri) {
        try {
            return Optional.ofNullable(uri.toFileString()).map(Path::of);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public static PriceFile read(Series series) throws InputException {
        String name = String.valueOf(series.getFile());
        Path path = pathOf(series)
                .filter(Files::isRegularFile)
                .orElseThrow(() -> new InputException(
                        Location.ofFile(name),
                        IssueCodes.SERIES_FILE,
                        "There is no such file. The path counts from this file's folder; correct it."));
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return read(new Version(
                    path, attributes.size(), attributes.lastModifiedTime().toInstant()));
        } catch (IOException e) {
            throw new InputException(
                    Location.ofFile(name),
                    IssueCodes.SERIES_FILE,
                    "The file cannot be read: " + TextFiles.causeOf(e) + ".");
        }
    }

    private static synchronized PriceFile read(Version version) throws InputException {
        PriceFile file = RECENT.remove(version);
        if (file == null) {
            file = PriceFile.read(version.path());
        }
        RECENT.put(version, file);
        if (RECENT.size() > KEPT) {
            RECENT.remove(RECENT.keySet().iterator().next());
        }
        return file;
    }
}

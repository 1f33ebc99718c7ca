package org.psplib.energy.dsl.scoping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;

/** An editor asks for a table at every key, so the last few are kept until their files change. So are their faults. */
public final class RecentTables<T> {
    private static final int KEPT = 6;

    /** Reads the file. */
    @FunctionalInterface
    public interface Reader<T> {
        T read() throws InputException;
    }

    private record Version(Path path, long size, Instant modified, Object options) {}

    private final Map<Version, Reader<T>> recent = new LinkedHashMap<>();

    /** The options are whatever else the result depends on. */
    public synchronized T read(Path path, Object options, Reader<T> reader) throws InputException {
        Version version = versionOf(path, options);
        Reader<T> outcome = recent.remove(version);
        if (outcome == null) {
            recent.keySet()
                    .removeIf(old -> old.path().equals(path) && !old.modified().equals(version.modified()));
            outcome = outcomeOf(reader);
        }
        recent.put(version, outcome);
        if (recent.size() > KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return outcome.read();
    }

    private Reader<T> outcomeOf(Reader<T> reader) throws InputException {
        try {
            T table = reader.read();
            return () -> table;
        } catch (InputException e) {
            // A spreadsheet program locks the file for a while, without changing it.
            if (e.diagnostics().get(0).code().equals("unreadable")) {
                throw e;
            }
            return () -> {
                throw e;
            };
        }
    }

    private static Version versionOf(Path path, Object options) throws InputException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return new Version(
                    path, attributes.size(), attributes.lastModifiedTime().toInstant(), options);
        } catch (IOException e) {
            throw new InputException(
                    Location.ofFile(path.toString()),
                    "unreadable",
                    "The file cannot be read: " + TextFiles.causeOf(e) + ".");
        }
    }
}

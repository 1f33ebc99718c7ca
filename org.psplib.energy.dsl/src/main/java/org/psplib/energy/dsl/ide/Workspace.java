package org.psplib.energy.dsl.ide;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.model.Limits;

/** The files around the one that is edited. */
public interface Workspace {
    /** No editor is open, and no other file is known. */
    Workspace NONE = new Workspace() {
        @Override
        public Optional<String> openText(Path file) {
            return Optional.empty();
        }

        @Override
        public Collection<Path> files() {
            return List.of();
        }
    };

    /** The text in an editor, saved or not. */
    Optional<String> openText(Path file);

    /** The {@code .energy} files in which to look for references. */
    Collection<Path> files();

    /** Whether the work that this thread is doing on these files is still wanted. */
    default CancelIndicator cancellation() {
        return CancelIndicator.NullImpl;
    }

    /** As the user sees it: from its editor, or else from disk. */
    default String textOf(Path file) throws InputException {
        Optional<String> open = openText(file);
        if (open.isPresent()) {
            return open.get();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return TextFiles.decodeVerbatim(in.readNBytes(Limits.FILE_BYTES + 1), file.toString());
        } catch (IOException e) {
            throw new InputException(
                    Location.ofFile(file.toString()),
                    IssueCodes.UNREADABLE_IMPORT,
                    "The file cannot be read: " + TextFiles.causeOf(e) + ".");
        }
    }
}

package org.psplib.energy.dsl.ui.views;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;

/** The text of a project's file at one moment. */
record SourceText(Path file, String text) {
    /** As on disk; empty where the file is gone or unreadable. */
    static Optional<SourceText> saved(IFile file) {
        try {
            IPath location = file.getLocation();
            return location == null
                    ? Optional.empty()
                    : Optional.of(new SourceText(location.toPath(), TextFiles.read(location.toPath())));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** As in an editor that has unsaved changes, else as on disk. */
    static Optional<SourceText> current(IFile file) {
        ITextFileBuffer buffer =
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
        IPath location = file.getLocation();
        return buffer != null && buffer.isDirty() && location != null
                ? Optional.of(new SourceText(
                        location.toPath(), buffer.getDocument().get().replaceAll("\r\n?", "\n")))
                : saved(file);
    }

    String digest() {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    /** The projects, each as far as it can be understood. Slow for a large text, so not for the UI thread. */
    List<LoadedProject> projects() {
        try {
            return BenchmarkFiles.recognizes(text)
                    ? List.of(BenchmarkFiles.parse(file, text, Optional.empty()))
                    : EnergyFiles.sketch(file, text);
        } catch (InputException e) {
            return List.of();
        }
    }

    Optional<LoadedProject> project(String name) {
        return projects().stream()
                .filter(loaded -> loaded.project().name().equals(name))
                .findFirst();
    }
}

package org.psplib.energy.dsl.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ui.ProblemMarkers;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.formats.InputException;

/** Shows an open file's issues: as markers, or as bare annotations where the file lies outside the workspace. */
final class LiveMarkers {
    private LiveMarkers() {}

    static void show(IDocument document, Analysis analysis) throws CoreException {
        Optional<IFile> file = WorkspaceProjects.fileAt(analysis.snapshot().file());
        if (file.isPresent()) {
            ProblemMarkers.replace(file.get(), analysis.issues());
        } else if (Buffers.bufferOf(document).orElse(null) instanceof ITextFileBuffer buffer
                && buffer.getAnnotationModel() != null) {
            Map<Annotation, Position> added = new HashMap<>();
            for (Issue issue : analysis.issues()) {
                added.put(new Mark(issue), new Position(issue.getOffset(), issue.getLength()));
            }
            Annotations.replace(buffer.getAnnotationModel(), Mark.class::isInstance, added);
        }
    }

    /** After an editor has closed, the markers must be those of the saved text again. */
    static void restore(Path path) throws CoreException {
        Optional<IFile> file = WorkspaceProjects.fileAt(path);
        if (file.isEmpty() || Buffers.documentAt(path).isPresent()) {
            return;
        }
        try {
            Snapshot saved = new Snapshot(path, Buffers.ALL.textOf(path), Buffers.ALL);
            ProblemMarkers.replace(file.get(), saved.issues(CancelIndicator.NullImpl));
        } catch (InputException e) {
            ProblemMarkers.replace(file.get(), List.of());
        }
    }

    private static final class Mark extends Annotation {
        Mark(Issue issue) {
            super(
                    "org.eclipse.ui.workbench.texteditor."
                            + (issue.getSeverity() == Severity.ERROR ? "error" : "warning"),
                    false,
                    issue.getMessage());
        }
    }
}

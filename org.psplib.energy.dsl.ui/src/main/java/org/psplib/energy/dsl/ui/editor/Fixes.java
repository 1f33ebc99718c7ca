package org.psplib.energy.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ide.QuickFix;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ui.ProblemMarkers;
import org.psplib.energy.formats.InputException;

/** Quick fixes, for Ctrl+1, the marker's hover and the Problems view alike. */
public final class Fixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return marker.getAttribute(ProblemMarkers.FIXABLE, false);
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        int offset = marker.getAttribute(IMarker.CHAR_START, 0);
        return Buffers.pathOf(marker.getResource()).flatMap(Fixes::snapshotOf).stream()
                // The text may have moved on since the marker was set.
                .flatMap(snapshot -> snapshot.issues(CancelIndicator.NullImpl).stream()
                        .filter(issue ->
                                ProblemMarkers.messageOf(issue).equals(marker.getAttribute(IMarker.MESSAGE, "")))
                        .min(Comparator.comparingInt(issue -> Math.abs(issue.getOffset() - offset)))
                        .stream()
                        .flatMap(issue -> QuickFix.of(snapshot, issue).stream())
                        .map(fix -> new Resolution(snapshot, fix)))
                .toArray(IMarkerResolution[]::new);
    }

    private static Optional<Snapshot> snapshotOf(Path file) {
        Optional<Snapshot> open = LiveModel.currentOf(file).map(Analysis::snapshot);
        try {
            return open.isPresent() ? open : Optional.of(new Snapshot(file, Buffers.ALL.textOf(file), Buffers.ALL));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A fix, with the text that it was made for. */
    record Resolution(Snapshot snapshot, QuickFix fix) implements IMarkerResolution2 {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public @Nullable String getDescription() {
            return null;
        }

        @Override
        public Image getImage() {
            return Icons.of(Kind.TEMPLATE);
        }

        @Override
        public void run(IMarker marker) {
            apply();
        }

        void apply() {
            Buffers.reveal(snapshot.file(), new Span(fix.edits().get(0).span().offset(), 0))
                    .ifPresent(editor -> {
                        ITextViewer viewer = editor.getAdapter(ITextViewer.class);
                        if (!viewer.getDocument().get().equals(snapshot.text())) {
                            EditorCommands.tell(
                                    editor, "The text has changed since this fix was offered. Ask for it again.");
                        } else if (EditorCommands.mayChange(editor)) {
                            Edits.apply(viewer, fix.edits());
                        }
                    });
        }
    }
}

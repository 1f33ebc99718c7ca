package org.psplib.energy.dsl.ui.views;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.formats.Location;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.Hit;

/** Leads from a chart to the text. */
final class SourceLinks {
    private SourceLinks() {}

    /** What a hit stands for in the project that was drawn. */
    static Optional<Part> partOf(Hit hit) {
        return switch (hit.kind()) {
            case ACTIVITY -> Optional.of(Part.of(Part.Kind.ACTIVITY, hit.index()));
            case RESOURCE -> Optional.of(Part.of(Part.Kind.CAPACITY, hit.index()));
            case ORDER -> Optional.of(Part.of(Part.Kind.ORDER, hit.index()));
            case LINK -> Optional.of(Part.of(Part.Kind.LINK, hit.index()));
            case NOTE, POINT, CONFLICT -> Optional.empty();
        };
    }

    /** Finds a statement by what it says, since the text may have changed since the project was solved. */
    static Optional<Location> locate(IFile file, Project solved, Part part) {
        return SourceText.current(file)
                .flatMap(source -> source.project(solved.name()))
                .flatMap(now -> {
                    Project edited = now.project();
                    int count =
                            switch (part.kind()) {
                                case LINK, MAX_LAG -> edited.links().size();
                                case ORDER -> edited.orders().size();
                                case CAPACITY, BUDGET, IDLE, WARMUP, CHANGEOVER ->
                                    edited.resources().size();
                                case ACTIVITY, MODE, RELEASE, DEADLINE, FIXED, PAUSES, SAME_MACHINE, DUE ->
                                    edited.size();
                                default -> 1;
                            };
                    String wanted = part.describeIn(solved);
                    return IntStream.concat(IntStream.of(part.index()), IntStream.range(0, count))
                            .filter(index -> index < count)
                            .filter(index -> part.kind() != Part.Kind.MODE
                                    || part.mode()
                                            < edited.activity(index).modes().size())
                            .mapToObj(index -> new Part(part.kind(), index, part.mode()))
                            .filter(candidate -> candidate.describeIn(edited).equals(wanted))
                            .findFirst()
                            .map(now.sources()::locate);
                });
    }

    /** Selects a place in its editor. The view keeps the focus. */
    static void reveal(IWorkbenchPage page, IFile source, Location location) {
        IPath path = IPath.fromOSString(location.file());
        try {
            IFile file = path.equals(source.getLocation())
                    ? source
                    : WorkspaceProjects.fileAt(path.toPath()).orElse(null);
            IEditorPart opened = file != null && file.exists()
                    ? IDE.openEditor(page, file, false)
                    : IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(path));
            ITextEditor editor = Adapters.adapt(opened, ITextEditor.class);
            if (editor != null && location.line() > 0) {
                IRegion line = editor.getDocumentProvider()
                        .getDocument(editor.getEditorInput())
                        .getLineInformation(location.line() - 1);
                int column = Math.min(location.column() - 1, line.getLength());
                editor.selectAndReveal(
                        line.getOffset() + column, Math.min(location.length(), line.getLength() - column));
            }
        } catch (PartInitException | BadLocationException e) {
            EnergyPlugin.log().warn("Cannot show " + location, e);
        }
    }
}

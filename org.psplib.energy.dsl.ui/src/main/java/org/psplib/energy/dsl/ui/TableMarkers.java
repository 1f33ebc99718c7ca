package org.psplib.energy.dsl.ui;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.dsl.validation.TableIssue;
import org.psplib.energy.tables.cells.BadCell;

/** Marks bad cells in the tables themselves. A marker lists the files that found it, and goes with the last of them. */
public final class TableMarkers {
    public static final String TYPE = EnergyPlugin.ID + ".tableProblem";

    private static final String READERS = "readers";
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private record Mark(IResource table, int severity, String message, int line, int from, int to) {
        static Mark of(IMarker marker) {
            return new Mark(
                    marker.getResource(),
                    marker.getAttribute(IMarker.SEVERITY, 0),
                    marker.getAttribute(IMarker.MESSAGE, ""),
                    marker.getAttribute(IMarker.LINE_NUMBER, 0),
                    marker.getAttribute(IMarker.CHAR_START, 0),
                    marker.getAttribute(IMarker.CHAR_END, 0));
        }
    }

    private TableMarkers() {}

    /** Puts the bad cells among a file's issues in place of those that it found before. */
    static void replace(IFile reader, List<Issue> issues) throws CoreException {
        update(reader.getFullPath().toPortableString(), marksOf(issues));
    }

    /** Takes back what files have found that are gone. */
    public static void deleteOrphans() throws CoreException {
        update("", Set.of());
    }

    private static synchronized void update(String reader, Set<Mark> found) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        Set<Mark> unmarked = new LinkedHashSet<>(found);
        for (IMarker marker : root.findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
            Set<String> readers = marker.getAttribute(READERS, "")
                    .lines()
                    .filter(other -> !other.equals(reader) && root.exists(IPath.fromPortableString(other)))
                    .collect(Collectors.toCollection(TreeSet::new));
            if (unmarked.remove(Mark.of(marker))) {
                readers.add(reader);
            }
            unlessDeleted(marker.getResource(), monitor -> setReaders(marker, String.join("\n", readers)));
        }
        for (Mark mark : unmarked) {
            unlessDeleted(mark.table(), monitor -> mark.table().createMarker(TYPE, attributesOf(mark, reader)));
        }
    }

    /** Markers take no lock, so the table may be deleted at any moment. */
    private static void unlessDeleted(IResource table, ICoreRunnable change) throws CoreException {
        try {
            change.run(null);
        } catch (CoreException e) {
            if (table.exists()) {
                throw e;
            }
        }
    }

    private static void setReaders(IMarker marker, String readers) throws CoreException {
        if (readers.isEmpty()) {
            marker.delete();
        } else if (!readers.equals(marker.getAttribute(READERS, ""))) {
            marker.setAttribute(READERS, readers);
        }
    }

    private static Map<String, Object> attributesOf(Mark mark, String reader) {
        return Map.of(
                READERS,
                reader,
                IMarker.SEVERITY,
                mark.severity(),
                IMarker.MESSAGE,
                mark.message(),
                IMarker.LINE_NUMBER,
                mark.line(),
                IMarker.CHAR_START,
                mark.from(),
                IMarker.CHAR_END,
                mark.to(),
                // The system's spreadsheet program could not go to the cell.
                IDE.EDITOR_ID_ATTR,
                EditorsUI.DEFAULT_TEXT_EDITOR_ID);
    }

    private static Set<Mark> marksOf(List<Issue> issues) {
        Map<Path, List<TableIssue>> byTable = issues.stream()
                .filter(TableIssue.class::isInstance)
                .map(TableIssue.class::cast)
                .collect(Collectors.groupingBy(issue -> issue.cell().file().normalize()));
        Set<Mark> marks = new LinkedHashSet<>();
        byTable.forEach((path, own) -> WorkspaceProjects.fileAt(path)
                .ifPresent(table -> textOf(table).ifPresent(text -> marks.addAll(marksIn(table, text, own)))));
        return marks;
    }

    private static List<Mark> marksIn(IFile table, String text, List<TableIssue> issues) {
        BadCell.Finder finder = new BadCell.Finder(text);
        return issues.stream()
                .flatMap(issue -> finder.spanOf(issue.cell()).stream()
                        .map(span -> new Mark(
                                table,
                                ProblemMarkers.severityOf(issue),
                                ProblemMarkers.shortened(issue.cell().message()),
                                issue.cell().line(),
                                span.from(),
                                span.to())))
                .toList();
    }

    /** Decoded as Eclipse's editor does it, so that the offsets fit. Empty where the file has just gone or is locked. */
    private static Optional<String> textOf(IFile table) {
        try (InputStream in = table.getContents(true)) {
            String text = new String(in.readAllBytes(), table.getCharset());
            // The editor keeps the mark in its text where no content type claims the file.
            IContentDescription description = table.getContentDescription();
            boolean skipsMark =
                    description != null && description.getProperty(IContentDescription.BYTE_ORDER_MARK) != null;
            return Optional.of(skipsMark && text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text);
        } catch (CoreException | IOException e) {
            return Optional.empty();
        }
    }
}

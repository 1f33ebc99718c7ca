package org.psplib.energy.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.Lines;
import org.psplib.energy.dsl.ide.Mention;
import org.psplib.energy.dsl.ide.Navigation;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.WorkspaceProjects;

/** Finds a name's mentions for the Search view. */
final class ReferenceQuery implements ISearchQuery {
    /** A row of the result. */
    record Line(Path file, int number, String text) {}

    private final Mention mention;
    private final Result result = new Result();
    private final Snapshot snapshot;

    ReferenceQuery(Snapshot snapshot, Mention mention) {
        this.snapshot = snapshot;
        this.mention = mention;
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        result.removeAll();
        for (Navigation.Usage usage :
                Navigation.references(snapshot, mention.span().offset())) {
            String text = usage.snapshot().text();
            Lines lines = new Lines(text);
            for (Mention found : usage.mentions()) {
                int offset = found.span().offset();
                Line line = new Line(
                        usage.snapshot().file(),
                        lines.lineOf(offset) + 1,
                        text.substring(Lines.startOf(text, offset), Lines.endOf(text, offset))
                                .strip());
                result.addMatch(new Match(line, offset, found.span().length()));
            }
        }
        return Status.OK_STATUS;
    }

    @Override
    public String getLabel() {
        return "References to " + mention.kind().label() + " '" + mention.name() + "'";
    }

    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public AbstractTextSearchResult getSearchResult() {
        return result;
    }

    /** Its adapters let Eclipse mark the matches in editors, and move them as the text changes. */
    final class Result extends AbstractTextSearchResult implements IEditorMatchAdapter, IFileMatchAdapter {
        @Override
        public String getLabel() {
            return ReferenceQuery.this.getLabel() + ": " + getMatchCount() + " found";
        }

        @Override
        public String getTooltip() {
            return getLabel();
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return EnergyPlugin.icon("energy.svg");
        }

        @Override
        public ISearchQuery getQuery() {
            return ReferenceQuery.this;
        }

        @Override
        public IEditorMatchAdapter getEditorMatchAdapter() {
            return this;
        }

        @Override
        public IFileMatchAdapter getFileMatchAdapter() {
            return this;
        }

        @Override
        public boolean isShownInEditor(Match match, IEditorPart editor) {
            return editor.getEditorInput() instanceof IFileEditorInput input
                    && input.getFile().equals(getFile(match.getElement()));
        }

        @Override
        public Match[] computeContainedMatches(AbstractTextSearchResult all, IEditorPart editor) {
            return editor.getEditorInput() instanceof IFileEditorInput input
                    ? computeContainedMatches(all, input.getFile())
                    : new Match[0];
        }

        @Override
        public Match[] computeContainedMatches(AbstractTextSearchResult all, IFile wanted) {
            return Arrays.stream(getElements())
                    .filter(line -> wanted.equals(getFile(line)))
                    .flatMap(line -> Arrays.stream(getMatches(line)))
                    .toArray(Match[]::new);
        }

        @Override
        public @Nullable IFile getFile(Object element) {
            return WorkspaceProjects.fileAt(((Line) element).file()).orElse(null);
        }
    }
}

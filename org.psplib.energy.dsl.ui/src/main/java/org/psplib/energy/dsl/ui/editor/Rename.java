package org.psplib.energy.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Mention;
import org.psplib.energy.dsl.ide.Navigation;
import org.psplib.energy.dsl.ide.Refusal;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ui.WorkspaceProjects;

/** Renames across files, as one step that can be previewed and undone. */
final class Rename extends Refactoring {
    private final Snapshot snapshot;
    private final int caret;
    private final Mention mention;
    private String newName;
    private CompositeChange change = new CompositeChange("");

    Rename(Snapshot snapshot, int caret) throws Refusal {
        this.snapshot = snapshot;
        this.caret = caret;
        mention = Navigation.renamable(snapshot, caret);
        newName = mention.name();
    }

    String oldName() {
        return mention.name();
    }

    void setNewName(String name) {
        newName = name;
    }

    @Override
    public String getName() {
        return "Rename " + mention.kind().label() + " '" + mention.name() + "'";
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
        change = new CompositeChange(getName());
        try {
            for (Map.Entry<Snapshot, List<Edit>> entry :
                    Navigation.rename(snapshot, caret, newName).entrySet()) {
                TextChange inFile = changeOf(entry.getKey().file());
                inFile.setEdit(Edits.of(entry.getValue()));
                inFile.setTextType("energy");
                if (!inFile.getCurrentContent(null).equals(entry.getKey().text())) {
                    throw new Refusal(
                            "Eclipse reads " + entry.getKey().file().getFileName()
                                    + " differently from what is on disk. Refresh it, and check its encoding under Properties.");
                }
                change.add(inFile);
            }
            return new RefactoringStatus();
        } catch (Refusal | CoreException e) {
            return RefactoringStatus.createFatalErrorStatus(e.getMessage());
        }
    }

    private static TextChange changeOf(Path path) throws Refusal {
        String name = path.getFileName().toString();
        Optional<IFile> file = WorkspaceProjects.fileAt(path);
        return file.isPresent()
                ? new TextFileChange(name, file.get())
                : new DocumentChange(
                        name,
                        Buffers.documentAt(path)
                                .orElseThrow(() -> new Refusal(
                                        path + " lies outside the workspace. Open it, then rename again.")));
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return change;
    }
}

package org.psplib.energy.dsl.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.formats.AtomicFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.solve.RefusalException;

/** What to export, and where to. It names each loss, and writes nothing until the user has accepted them. */
final class ExportForm {
    private static final List<ExportFormat> FORMATS = ExportFormat.all();

    private final FormPage page;
    private final Text source;
    private final Combo project;
    private final Combo format;
    private final Text target;
    private final Text notes;
    private final Button acceptLosses;
    private final Button overwrite;
    private Optional<Export> export = Optional.empty();

    ExportForm(FormPage page, Composite parent, @Nullable IResource selected) {
        this.page = page;
        Composite form = page.newForm(parent);
        source = Forms.text(form, "&File:");
        Forms.button(form, "&Browse...", this::chooseSource);
        project = Forms.choice(form, "&Project:");
        format = Forms.choice(form, "For&mat:");
        format.setItems(FORMATS.stream().map(ExportFormat::label).toArray(String[]::new));
        format.select(0);
        target = Forms.text(form, "&To file:");
        Forms.button(form, "B&rowse...", this::chooseTarget);
        notes = new Text(form, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(560, 120)
                .applyTo(notes);
        acceptLosses = Forms.check(form, "&Accept these losses");
        overwrite = Forms.check(form, "&Overwrite the existing file");

        source.addModifyListener(event -> onNewSource());
        project.addListener(SWT.Selection, event -> convert());
        format.addListener(SWT.Selection, event -> convert());
        target.addModifyListener(event -> {
            overwrite.setSelection(false);
            validate();
        });
        acceptLosses.addListener(SWT.Selection, event -> validate());
        overwrite.addListener(SWT.Selection, event -> validate());
        if (selected instanceof IFile file) {
            source.setText(file.getFullPath().toString());
        }
        validate();
    }

    boolean write() {
        validate();
        if (!page.isPageComplete()) {
            return false;
        }
        Path path = targetPath().orElseThrow();
        try {
            AtomicFiles.write(path, export.orElseThrow().text());
            for (IFile inWorkspace : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
                inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
            }
            return true;
        } catch (InputException e) {
            page.setErrorMessage(WorkspaceProjects.summary(e));
        } catch (CoreException e) {
            page.setErrorMessage(e.getMessage());
        }
        return false;
    }

    private Optional<IFile> file() {
        return Forms.find(source.getText()).filter(IFile.class::isInstance).map(IFile.class::cast);
    }

    private Optional<Path> targetPath() {
        try {
            return Optional.of(Path.of(target.getText().strip()))
                    .filter(path -> path.isAbsolute() && !Files.isDirectory(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private void onNewSource() {
        project.setItems(
                file().map(WorkspaceProjects::projectNames).orElse(List.of()).toArray(String[]::new));
        project.select(0);
        project.setEnabled(project.getItemCount() > 1);
        convert();
    }

    private void convert() {
        export = Optional.empty();
        notes.setText("");
        acceptLosses.setSelection(false);
        file().ifPresent(file -> BusyIndicator.showWhile(source.getDisplay(), () -> convert(file)));
        validate();
    }

    private void convert(IFile file) {
        ExportFormat chosen = FORMATS.get(format.getSelectionIndex());
        Path path = file.getLocation().toPath();
        String name = project.getItemCount() > 1 ? project.getText() : BenchmarkFiles.nameOf(path);
        target.setText(targetPath()
                .orElse(path)
                .resolveSibling(name.replaceAll("[\\\\/:*?\"<>|]", "_") + "." + chosen.extension())
                .toString());
        try {
            Optional<String> projectName = Optional.of(project.getText()).filter(text -> !text.isEmpty());
            Export made = chosen.writer()
                    .apply(WorkspaceProjects.load(file, projectName).project());
            export = Optional.of(made);
            notes.setText(
                    made.losses().isEmpty()
                            ? ("The format holds the whole project. " + String.join(" ", made.notes())).strip()
                            : "The format cannot hold the whole project:\n• " + String.join("\n• ", made.losses()));
        } catch (InputException e) {
            notes.setText(WorkspaceProjects.summary(e));
        } catch (RefusalException e) {
            notes.setText(String.valueOf(e.getMessage()));
        }
    }

    private void validate() {
        acceptLosses.setEnabled(export.filter(made -> !made.losses().isEmpty()).isPresent());
        overwrite.setEnabled(targetPath().filter(Files::exists).isPresent());
        page.require(Optional.ofNullable(missing()));
    }

    private @Nullable String missing() {
        if (file().isEmpty()) {
            return "Choose a project file of the workspace.";
        } else if (export.isEmpty()) {
            return "This cannot be exported, for the reason below.";
        } else if (targetPath().isEmpty()) {
            return "Give the full path of the file to write.";
        } else if (isSame(targetPath().get(), file().get().getLocation().toPath())) {
            return "That is the file being exported. Choose another to write.";
        } else if (acceptLosses.getEnabled() && !acceptLosses.getSelection()) {
            return "Accept the losses below, or choose another format.";
        } else if (overwrite.getEnabled() && !overwrite.getSelection()) {
            return "The file exists. Allow overwriting it, or choose another.";
        }
        return null;
    }

    private static boolean isSame(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    private void chooseSource() {
        var dialog = new FilteredResourcesSelectionDialog(
                page.getShell(), false, ResourcesPlugin.getWorkspace().getRoot(), IResource.FILE);
        dialog.setTitle("Choose a Project File");
        dialog.setInitialPattern("*.energy");
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file) {
            source.setText(file.getFullPath().toString());
        }
    }

    private void chooseTarget() {
        FileDialog dialog = new FileDialog(page.getShell(), SWT.SAVE);
        targetPath().ifPresent(path -> {
            dialog.setFilterPath(String.valueOf(path.getParent()));
            dialog.setFileName(String.valueOf(path.getFileName()));
        });
        Optional.ofNullable(dialog.open()).ifPresent(target::setText);
    }
}

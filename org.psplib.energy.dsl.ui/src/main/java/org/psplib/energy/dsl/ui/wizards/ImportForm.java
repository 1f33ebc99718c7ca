package org.psplib.energy.dsl.ui.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ui.WorkspaceProjects;

/** Which files to import, and where to. */
final class ImportForm {
    private final FormPage page;
    private final Text sources;
    private final Text target;
    private final Button overwrite;
    private final Text report;

    ImportForm(FormPage page, Composite parent, @Nullable IResource selected) {
        this.page = page;
        Composite form = page.newForm(parent);
        WidgetFactory.label(SWT.NONE)
                .text("&Files and folders,\none on each line:")
                .layoutData(GridDataFactory.fillDefaults().create())
                .create(form);
        sources = new Text(form, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(420, 120).applyTo(sources);
        Composite buttons = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(buttons);
        GridLayoutFactory.fillDefaults().applyTo(buttons);
        target = Forms.text(form, "&Into folder:");
        Forms.button(form, "&Browse...", this::chooseTarget);
        overwrite = Forms.check(form, "&Overwrite .energy files of the same name");
        report = new Text(form, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(3, 1).hint(420, 90).applyTo(report);
        report.setVisible(false);
        Forms.button(buttons, "&Add Files...", this::addFiles);
        Forms.button(buttons, "Add Fol&der...", this::addFolder);

        if (selected != null) {
            target.setText((selected instanceof IFile ? selected.getParent() : selected)
                    .getFullPath()
                    .toString());
        }
        if (selected instanceof IFile file && !WorkspaceProjects.isEnergy(file) && file.getLocation() != null) {
            add(file.getLocation().toPath());
        }
        sources.addModifyListener(event -> validate());
        target.addModifyListener(event -> validate());
        validate();
    }

    List<Path> paths() {
        return sources.getText()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(Path::of)
                .toList();
    }

    Optional<IContainer> folder() {
        return Forms.find(target.getText()).filter(IContainer.class::isInstance).map(IContainer.class::cast);
    }

    boolean overwrites() {
        return overwrite.getSelection();
    }

    void report(int imported, List<String> problems) {
        page.setErrorMessage("Files imported: " + imported + ". See the problems below.");
        report.setText(String.join("\n", problems));
        report.setVisible(true);
    }

    private void validate() {
        try {
            if (paths().isEmpty()) {
                page.require(Optional.of("Add the files or folders to import."));
            } else {
                page.require(Optional.of("Choose a project or folder of the workspace.")
                        .filter(prompt -> folder().isEmpty()));
            }
        } catch (InvalidPathException e) {
            page.require(Optional.of(e.getInput() + " is not a path. Correct or remove that line."));
        }
    }

    private void add(Path path) {
        sources.setText((sources.getText().strip() + "\n" + path).strip());
    }

    private void addFiles() {
        FileDialog dialog = new FileDialog(page.getShell(), SWT.OPEN | SWT.MULTI);
        if (dialog.open() != null) {
            for (String name : dialog.getFileNames()) {
                add(Path.of(dialog.getFilterPath()).resolve(name));
            }
        }
    }

    private void addFolder() {
        Optional.ofNullable(new DirectoryDialog(page.getShell()).open())
                .map(Path::of)
                .ifPresent(this::add);
    }

    private void chooseTarget() {
        var dialog = new ContainerSelectionDialog(page.getShell(), folder().orElse(null), false, "Import into:");
        if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
            target.setText(dialog.getResult()[0].toString());
        }
    }
}

package org.psplib.energy.dsl.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ui.workbench.Editors;

/** Imports benchmark files as {@code .energy}. It stays open to show what it had to leave out. */
public final class ImportWizard extends Wizard implements IImportWizard {
    private @Nullable ImportForm form;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import Benchmark Files");
        setNeedsProgressMonitor(true);
        IResource selected = Forms.selected(workbench, selection).orElse(null);
        addPage(
                new FormPage(
                        "Benchmark Files",
                        "Turn PSPLIB, MMLIB, Patterson, ProGen/max and job shop files into .energy files.") {
                    @Override
                    public void createControl(Composite parent) {
                        form = new ImportForm(this, parent, selected);
                    }
                });
    }

    @Override
    public boolean performFinish() {
        ImportForm filled = Objects.requireNonNull(form);
        List<Path> paths = filled.paths();
        BenchmarkImport job = new BenchmarkImport(filled.folder().orElseThrow(), filled.overwrites());
        try {
            getContainer().run(true, true, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    job.run(paths, monitor);
                }
            });
        } catch (InvocationTargetException e) {
            job.problems.add(String.valueOf(e.getCause()));
        } catch (InterruptedException cancelled) {
            job.problems.add("The import was cancelled.");
        }
        job.written.stream().findFirst().ifPresent(Editors::show);
        if (!job.problems.isEmpty()) {
            filled.report(job.written.size(), job.problems);
        }
        return job.problems.isEmpty();
    }
}

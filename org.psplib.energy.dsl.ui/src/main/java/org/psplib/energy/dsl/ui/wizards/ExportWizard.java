package org.psplib.energy.dsl.ui.wizards;

import java.util.Objects;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;

/** Exports a project to PSPLIB-ENERGY or another format. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private @Nullable ExportForm form;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export Project");
        IResource selected = Forms.selected(workbench, selection).orElse(null);
        if (selected != null) {
            IDE.saveAllEditors(new IResource[] {selected.getProject()}, true);
        }
        addPage(new FormPage("Project File", "Write a project as PSPLIB-ENERGY or in another format.") {
            @Override
            public void createControl(Composite parent) {
                form = new ExportForm(this, parent, selected);
            }
        });
    }

    @Override
    public boolean performFinish() {
        return Objects.requireNonNull(form).write();
    }
}

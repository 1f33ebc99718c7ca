package org.psplib.energy.dsl.ui.editor;

import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the new name. */
final class RenameWizard extends RefactoringWizard {
    private final Rename rename;

    private RenameWizard(Rename rename) {
        super(rename, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.rename = rename;
        setDefaultPageTitle(rename.getName());
    }

    static void open(Rename rename, Shell shell) {
        try {
            new RefactoringWizardOpenOperation(new RenameWizard(rename)).run(shell, rename.getName());
        } catch (InterruptedException e) {
            // This is how the wizard says that the user cancelled.
            return;
        }
    }

    @Override
    protected void addUserInputPages() {
        addPage(new UserInputWizardPage("name") {
            @Override
            public void createControl(Composite parent) {
                Composite area = new Composite(parent, SWT.NONE);
                area.setLayout(new GridLayout(2, false));
                new Label(area, SWT.NONE).setText("New &name:");
                Text name = new Text(area, SWT.BORDER);
                name.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
                name.setText(rename.oldName());
                name.selectAll();
                name.addModifyListener(event -> {
                    rename.setNewName(name.getText());
                    setPageComplete(!name.getText().isBlank() && !name.getText().equals(rename.oldName()));
                });
                setPageComplete(false);
                setControl(area);
                name.setFocus();
            }
        });
    }
}

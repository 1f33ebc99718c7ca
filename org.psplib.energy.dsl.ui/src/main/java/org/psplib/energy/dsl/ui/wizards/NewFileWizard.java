package org.psplib.energy.dsl.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.builder.EnergyNature;
import org.psplib.energy.dsl.ui.workbench.Editors;

/** A new {@code .energy} file that can be solved as it is. */
public final class NewFileWizard extends Wizard implements INewWizard {
    private static final String STARTER = """
            project %s {
                resource crew capacity 2

                activity prepare {
                    uses crew 1
                    duration 2  energy 3
                }
                activity produce after prepare {
                    uses crew 2
                    mode slow { duration 6  energy 8 }
                    mode fast { duration 4  energy 11 }
                }

                maximize efficiency
            }
            """;

    private @Nullable WizardNewFileCreationPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Energy File");
        page = new WizardNewFileCreationPage("file", selection) {
            @Override
            protected InputStream getInitialContents() {
                String name = Spelling.name(getFileName().replaceFirst("\\.energy$", ""));
                return new ByteArrayInputStream(STARTER.formatted(name).getBytes(StandardCharsets.UTF_8));
            }
        };
        page.setTitle("Energy File");
        page.setDescription("A small project to build on.");
        page.setFileExtension("energy");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = Objects.requireNonNull(page).createNewFile();
        if (file == null) {
            return false;
        }
        try {
            EnergyNature.addTo(file.getProject());
        } catch (CoreException e) {
            EnergyPlugin.log().log(e.getStatus());
        }
        Editors.show(file);
        return true;
    }
}

package org.psplib.energy.dsl.ui.wizards;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.workbench.Editors;
import org.psplib.energy.dsl.ui.workbench.Projects;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.TextFiles;

/** A new project that begins as one of the examples. */
public final class NewProjectWizard extends Wizard implements INewWizard, IExecutableExtension {
    private final Page page = new Page();
    private @Nullable IConfigurationElement declaration;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, @Nullable Object data) {
        declaration = element;
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Energy Project");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            Path example = page.example();
            List<Path> files = withDependencies(example);
            IProject project = Projects.create(
                    page.getProjectName(),
                    page.useDefaults() ? null : page.getLocationPath().toPath());
            Projects.copyExamples(files, project);
            BasicNewProjectResourceWizard.updatePerspective(declaration);
            Editors.show(project.getFile(example.toString()));
            return true;
        } catch (CoreException | IOException | InputException e) {
            page.setErrorMessage("The project cannot be made: " + e.getMessage());
            return false;
        }
    }

    private static List<Path> withDependencies(Path example) throws IOException, InputException {
        Path folder = EnergyPlugin.folder("examples").normalize();
        Path file = folder.resolve(example);
        List<Path> files = new ArrayList<>(List.of(example));
        EnergyFiles.dependencies(EnergyFiles.parse(file, TextFiles.read(file)))
                .forEach(dependency -> files.add(folder.relativize(dependency)));
        return files;
    }

    /** The platform's page for name and location, with the examples below. */
    private static final class Page extends WizardNewProjectCreationPage {
        private static final int PREVIEW_WIDTH = 640;
        private static final int PREVIEW_HEIGHT = 220;

        private @Nullable Combo examples;

        Page() {
            super("project");
            setTitle("Energy Project");
            setDescription("Start from an example, then make it your own.");
        }

        Path example() {
            return Path.of(Objects.requireNonNull(examples).getText());
        }

        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            Composite group = WidgetFactory.group(SWT.NONE)
                    .text("Example")
                    .layout(new GridLayout())
                    .layoutData(GridDataFactory.fillDefaults().grab(true, true).create())
                    .create((Composite) getControl());
            Combo choice = new Combo(group, SWT.READ_ONLY);
            examples = choice;
            Text preview = Forms.preview(group, PREVIEW_WIDTH, PREVIEW_HEIGHT);
            try {
                choice.setItems(Projects.exampleFiles().stream()
                        .filter(file -> file.getNameCount() == 1)
                        .map(Path::toString)
                        .filter(name -> name.endsWith(".energy"))
                        .toArray(String[]::new));
            } catch (IOException e) {
                setErrorMessage("The examples cannot be read: " + e.getMessage());
            }
            choice.addListener(SWT.Selection, event -> preview.setText(textOfExample()));
            choice.select(0);
            preview.setText(textOfExample());
        }

        private String textOfExample() {
            try {
                return TextFiles.read(EnergyPlugin.folder("examples").resolve(example()));
            } catch (IOException | InputException e) {
                return String.valueOf(e.getMessage());
            }
        }
    }
}

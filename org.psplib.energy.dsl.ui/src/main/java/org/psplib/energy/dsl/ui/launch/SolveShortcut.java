package org.psplib.energy.dsl.ui.launch;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ui.WorkspaceProjects;

/** Run As. It reuses the configuration for the same task, file and project, so that edited settings hold. */
public final class SolveShortcut implements ILaunchShortcut, IExecutableExtension {
    private LaunchCommand task = LaunchCommand.SOLVE;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, @Nullable Object data) {
        task = LaunchCommand.named(String.valueOf(data)).orElse(LaunchCommand.SOLVE);
    }

    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection items) {
            launch(Adapters.adapt(items.getFirstElement(), IResource.class));
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        launch(ResourceUtil.getResource(editor.getEditorInput()));
    }

    void launch(@Nullable IResource resource) {
        if (resource == null) {
            return;
        }
        Optional<String> project = resource instanceof IFile file ? chooseProject(file) : Optional.of("");
        project.ifPresent(name -> launch(resource, name));
    }

    /** The project's name is empty where the file holds only one. */
    void launch(IResource resource, String project) {
        try {
            LaunchSettings wanted = LaunchSettings.of(task, resource).with(Setting.PROJECT, project);
            DebugUITools.launch(configurationFor(wanted), ILaunchManager.RUN_MODE);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    static ILaunchConfiguration configurationFor(LaunchSettings wanted) throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(LaunchSettings.TYPE);
        for (ILaunchConfiguration stored : manager.getLaunchConfigurations(type)) {
            LaunchSettings settings = LaunchSettings.readFrom(stored);
            if (settings.task() == wanted.task()
                    && settings.get(Setting.PATH).equals(wanted.get(Setting.PATH))
                    && settings.get(Setting.PROJECT).equals(wanted.get(Setting.PROJECT))) {
                return stored;
            }
        }
        String name = IPath.fromPortableString(wanted.get(Setting.PATH)).lastSegment()
                + wanted.find(Setting.PROJECT).map(project -> " - " + project).orElse("")
                + (wanted.task() == LaunchCommand.SOLVE ? "" : " - " + wanted.task().command);
        ILaunchConfigurationWorkingCopy created = type.newInstance(null, manager.generateLaunchConfigurationName(name));
        wanted.writeTo(created);
        return created.doSave();
    }

    /** The empty name where there is no choice to make, and nothing if the user cancels. */
    private static Optional<String> chooseProject(IFile file) {
        List<String> names = WorkspaceProjects.projectNames(file);
        if (names.size() < 2) {
            return Optional.of("");
        }
        return ask("Solve " + file.getName(), "The file holds several projects. Choose one:", names);
    }

    /** Nothing if the user cancels. */
    static Optional<String> ask(String title, String message, List<String> names) {
        var dialog = new ElementListSelectionDialog(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), new LabelProvider());
        dialog.setTitle(title);
        dialog.setMessage(message);
        dialog.setElements(names.toArray());
        dialog.setSize(50, 8);
        dialog.setHelpAvailable(false);
        return dialog.open() == Window.OK ? Optional.of((String) dialog.getFirstResult()) : Optional.empty();
    }
}

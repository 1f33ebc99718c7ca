package org.psplib.energy.dsl.ui.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Obeys the arguments of {@code psplib-energy ide}: {@code -openEnergy PATH} and {@code -openExamples}. */
public final class OpenAtStart implements IStartup {
    private static final String EXAMPLES = "examples";

    @Override
    public void earlyStartup() {
        List<String> arguments = List.of(Platform.getApplicationArgs());
        RestartRequest.passOnAtExit();
        if (isFirstStartOfOurProduct()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(OpenAtStart::maximize);
        }
        try {
            for (IResource resource : resourcesNamedBy(arguments)) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Editors.show(resource));
            }
        } catch (CoreException | IOException e) {
            StatusManager.getManager()
                    .handle(Status.error("Cannot open the files: " + e.getMessage(), e), StatusManager.SHOW);
        }
    }

    private static boolean isFirstStartOfOurProduct() {
        IProduct product = Platform.getProduct();
        return product != null
                && EnergyPlugin.bundle().equals(product.getDefiningBundle())
                && ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0;
    }

    /** Eclipse's first window is too small for the text, the network and the schedule together. */
    private static void maximize() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            window.getShell().setMaximized(true);
        }
    }

    static List<IResource> resourcesNamedBy(List<String> arguments) throws CoreException, IOException {
        List<IResource> resources = new ArrayList<>();
        for (int i = 0; i + 1 < arguments.size(); i++) {
            if (arguments.get(i).equals("-openEnergy")) {
                Path path = Path.of(arguments.get(i + 1)).toAbsolutePath().normalize();
                resources.add(firstFileOf(Projects.resourceAt(path)));
            }
        }
        // Only once: later starts restore the editors that the user left open.
        if (arguments.contains("-openExamples")
                && !ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getProject(EXAMPLES)
                        .exists()) {
            IProject project = Projects.create(EXAMPLES, null);
            Projects.copyExamples(Projects.exampleFiles(), project);
            resources.add(firstFileOf(project));
        }
        return resources;
    }

    private static IResource firstFileOf(IResource resource) throws CoreException {
        if (!(resource instanceof IContainer folder)) {
            return resource;
        }
        return Arrays.stream(folder.members())
                .filter(member -> member.getType() == IResource.FILE && "energy".equals(member.getFileExtension()))
                .min(Comparator.comparing(IResource::getName))
                .orElse(resource);
    }
}

package org.psplib.energy.dsl.ui.workbench;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Brings files before the user's eyes. */
public final class Editors {
    private Editors() {}

    /** Selects a resource in the explorer and, if it is a file, opens it. Call on the UI thread. */
    public static void show(IResource resource) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (window == null || window.getActivePage() == null) {
            return;
        }
        BasicNewResourceWizard.selectAndReveal(resource, window);
        if (resource instanceof IFile file) {
            try {
                IDE.openEditor(window.getActivePage(), file);
            } catch (PartInitException e) {
                EnergyPlugin.log().error("Cannot open " + file.getFullPath(), e);
            }
        }
    }
}

package org.psplib.energy.dsl.ui.launch;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Brings a view to the front from any thread. The editor keeps the focus. */
final class Views {
    private Views() {}

    static void show(String id) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
            if (window == null || window.getActivePage() == null) {
                return;
            }
            try {
                IWorkbenchPage page = window.getActivePage();
                page.bringToTop(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
            } catch (PartInitException e) {
                EnergyPlugin.log().error("Cannot open the view " + id, e);
            }
        });
    }
}

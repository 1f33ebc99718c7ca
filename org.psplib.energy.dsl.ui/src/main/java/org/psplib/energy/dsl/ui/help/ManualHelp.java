package org.psplib.energy.dsl.ui.help;

import org.eclipse.help.IContext;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.AbstractHelpUI;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Answers Help Contents, Search and Show Context Help with the manual. Only the packaged IDE registers it. */
public final class ManualHelp extends AbstractHelpUI {
    @Override
    public void displayHelp() {
        ManualView.open(Manual.CONTENTS);
    }

    @Override
    public void displaySearch() {
        ManualView.open(Manual.CONTENTS).ifPresent(ManualView::setFocus);
    }

    @Override
    public void search(String expression) {
        ManualView.open(Manual.CONTENTS).ifPresent(view -> view.search(expression));
    }

    @Override
    public void displayDynamicHelp() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        IWorkbenchPart part = window == null ? null : window.getPartService().getActivePart();
        String id = part == null ? "" : part.getSite().getId();
        ManualView.open(
                switch (id) {
                    case EnergyPlugin.SCHEDULE_VIEW, EnergyPlugin.RUNS_VIEW, EnergyPlugin.NETWORK_VIEW ->
                        "docs/views.md";
                    default -> part instanceof IEditorPart ? "docs/language.md" : "docs/eclipse.md";
                });
    }

    @Override
    public void displayContext(IContext context, int x, int y) {
        displayDynamicHelp();
    }

    @Override
    public void displayHelpResource(String address) {
        displayHelp();
    }

    @Override
    public boolean isContextHelpDisplayed() {
        return false;
    }
}

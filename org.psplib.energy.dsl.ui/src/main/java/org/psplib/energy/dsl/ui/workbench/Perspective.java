package org.psplib.energy.dsl.ui.workbench;

import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Files and outline on the left, the text beside its network, and the schedule below. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addPlaceholder(EnergyPlugin.MANUAL_VIEW, IPageLayout.RIGHT, 0.62f, editors);
        layout.createFolder("files", IPageLayout.LEFT, 0.16f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.45f, "files").addView(IPageLayout.ID_OUTLINE);

        IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.45f, editors);
        results.addView(EnergyPlugin.SCHEDULE_VIEW);
        results.addView(EnergyPlugin.RUNS_VIEW);
        results.addView(IPageLayout.ID_PROBLEM_VIEW);
        results.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        results.addPlaceholder("org.eclipse.search.ui.views.SearchView");
        results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

        layout.createFolder("network", IPageLayout.RIGHT, 0.62f, editors).addView(EnergyPlugin.NETWORK_VIEW);

        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addNewWizardShortcut(EnergyPlugin.ID + ".newProject");
        layout.addNewWizardShortcut(EnergyPlugin.ID + ".newFile");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
        layout.addShowViewShortcut(EnergyPlugin.SCHEDULE_VIEW);
        layout.addShowViewShortcut(EnergyPlugin.NETWORK_VIEW);
        layout.addShowViewShortcut(EnergyPlugin.RUNS_VIEW);
        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
        layout.addShowViewShortcut(IConsoleConstants.ID_CONSOLE_VIEW);
    }
}

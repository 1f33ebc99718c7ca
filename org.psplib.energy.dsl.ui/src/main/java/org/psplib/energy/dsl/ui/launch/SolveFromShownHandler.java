package org.psplib.energy.dsl.ui.launch;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.dsl.ui.views.ScheduleView;

/** The Solve button of the Schedule view: solves the project again, beginning from the schedule on display. */
public final class SolveFromShownHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        if (window != null
                && window.getActivePage() != null
                && window.getActivePage().findView(EnergyPlugin.SCHEDULE_VIEW) instanceof ScheduleView view) {
            view.offerAsStart().ifPresent(start -> {
                boolean several = WorkspaceProjects.projectNames(start.file()).size() > 1;
                new SolveShortcut()
                        .launch(start.file(), several ? start.project().name() : "");
            });
        }
        return null;
    }
}

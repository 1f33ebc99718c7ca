package org.psplib.energy.dsl.ui.launch;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** The Stop button: it stops every running solver, and is enabled while there is one. */
public final class StopHandler extends AbstractHandler {
    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final IDebugEventSetListener listener = this::onEvents;

    public StopHandler() {
        DebugPlugin.getDefault().addDebugEventListener(listener);
        updateEnablement();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        running().forEach(SolverProcess::terminate);
        return null;
    }

    @Override
    public void dispose() {
        DebugPlugin.getDefault().removeDebugEventListener(listener);
    }

    private void onEvents(DebugEvent[] events) {
        if (!display.isDisposed()
                && Arrays.stream(events).anyMatch(event -> event.getSource() instanceof SolverProcess)) {
            display.asyncExec(this::updateButton);
        }
    }

    /** Tool bars look at their handlers only when asked to. */
    private void updateButton() {
        updateEnablement();
        PlatformUI.getWorkbench().getService(IEvaluationService.class).requestEvaluation(EnergyPlugin.ID + ".stop");
    }

    private void updateEnablement() {
        setBaseEnabled(running().findAny().isPresent());
    }

    private static Stream<SolverProcess> running() {
        return Arrays.stream(DebugPlugin.getDefault().getLaunchManager().getProcesses())
                .filter(process -> process instanceof SolverProcess && !process.isTerminated())
                .map(SolverProcess.class::cast);
    }
}

package org.psplib.energy.dsl.ui.launch;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.junit.jupiter.api.AfterEach;
import org.psplib.energy.dsl.ui.testing.WorkbenchCase;
import org.psplib.energy.dsl.ui.views.RunStore;
import org.psplib.energy.dsl.ui.views.StoredRun;
import org.psplib.energy.solve.Result;

/** Starts real child processes, and leaves none behind. */
abstract class LaunchCase extends WorkbenchCase {
    final ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();

    @AfterEach
    void removeLaunches() throws CoreException {
        for (ILaunch launch : manager.getLaunches()) {
            stop(launch);
            manager.removeLaunch(launch);
        }
        for (ILaunchConfiguration configuration : manager.getLaunchConfigurations()) {
            configuration.delete();
        }
    }

    /** A search that would go on for ten minutes. */
    static LaunchSettings endless(IResource file) {
        return LaunchSettings.of(LaunchCommand.SOLVE, file)
                .with(Setting.SOLVER, "search")
                .with(Setting.THREADS, "1")
                .with(Setting.TIME_LIMIT, "600");
    }

    ILaunchConfigurationWorkingCopy configuration(LaunchSettings settings) throws CoreException {
        var configuration =
                manager.getLaunchConfigurationType(LaunchSettings.TYPE).newInstance(null, "test");
        settings.writeTo(configuration);
        return configuration;
    }

    ILaunch start(LaunchSettings settings) throws CoreException {
        return configuration(settings).launch(ILaunchManager.RUN_MODE, null);
    }

    static void finish(ILaunch launch) {
        waitUntil("the launch ends", launch::isTerminated);
    }

    static void stop(ILaunch launch) throws CoreException {
        if (launch.canTerminate()) {
            launch.terminate();
            finish(launch);
        }
    }

    static StoredRun run() {
        return RunStore.get().selected().orElseThrow();
    }

    static long makespan() {
        return run().result().flatMap(Result::solution).orElseThrow().measures().makespan();
    }

    static void waitForSchedule() {
        waitUntil(
                "a schedule arrives",
                () -> run().result().flatMap(Result::solution).isPresent());
    }

    static Optional<ProcessHandle> childOf(ILaunch launch) {
        return ProcessHandle.of(Long.parseLong(launch.getProcesses()[0].getAttribute(IProcess.ATTR_PROCESS_ID)));
    }
}

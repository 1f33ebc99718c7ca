package org.psplib.energy.dsl.ui.launch;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.solve.SolveOptions;

/** Runs a launch configuration in a child process, so that Stop always works and no crash reaches the IDE. */
public final class SolverLaunch extends LaunchConfigurationDelegate {
    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchSettings settings = LaunchSettings.readFrom(configuration);
        Optional<String> problem = settings.problem();
        if (problem.isPresent()) {
            throw new CoreException(Status.error(problem.get()));
        }
        IResource resource = settings.resource().orElseThrow();
        Function<SolverProcess, Listener> listener = listenerFor(settings, resource);
        try {
            Process child = CommandLine.start(
                    settings.arguments(), resource.getProject().getLocation().toPath());
            SolverProcess process = new SolverProcess(launch, "Solving " + resource.getName(), child.pid());
            SolverJob job = new SolverJob(child, process, listener.apply(process), expectedTime(settings));
            process.announce();
            job.schedule();
        } catch (IOException e) {
            throw new CoreException(Status.error("The solver's process cannot be started: " + e.getMessage(), e));
        }
    }

    /** Reads the project now, so that a file with errors starts no process. */
    private static Function<SolverProcess, Listener> listenerFor(LaunchSettings settings, IResource resource)
            throws CoreException {
        if (settings.task() == LaunchCommand.BENCH || !(resource instanceof IFile file)) {
            return process -> new BenchListener(process, resource.getProject());
        }
        try {
            LoadedProject loaded = WorkspaceProjects.load(file, settings.find(Setting.PROJECT));
            return process -> new RunListener(settings.task(), file, loaded);
        } catch (InputException e) {
            String errors = WorkspaceProjects.summary(e).replace("with --project", "under Run > Run Configurations");
            throw new CoreException(Status.error(file.getName() + " cannot be solved yet.\n\n" + errors));
        }
    }

    private static Optional<Duration> expectedTime(LaunchSettings settings) {
        if (settings.task() != LaunchCommand.SOLVE) {
            return Optional.empty();
        }
        return settings.find(Setting.TIME_LIMIT)
                .map(seconds -> Duration.ofMillis(
                        new BigDecimal(seconds).movePointRight(3).longValue()))
                .or(() -> Optional.of(SolveOptions.DEFAULT_TIME_LIMIT)
                        .filter(limit -> settings.get(Setting.SCHEDULES).isEmpty()));
    }
}

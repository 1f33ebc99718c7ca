package org.psplib.energy.dsl.ui.launch;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.dsl.ui.views.StartingSchedule;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.TextFiles;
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
        Optional<LoadedProject> loaded = load(settings, resource);
        // Asked for first, since the Schedule view turns to the new run as soon as it begins.
        Optional<Path> start = settings.task() == LaunchCommand.SOLVE && loaded.isPresent()
                ? writeStart((IFile) resource, loaded.get())
                : Optional.empty();
        List<String> arguments = new ArrayList<>(settings.arguments());
        start.ifPresent(file -> arguments.add("--start=" + file));
        try {
            Process child = CommandLine.start(
                    arguments, resource.getProject().getLocation().toPath());
            SolverProcess process = new SolverProcess(launch, "Solving " + resource.getName(), child.pid());
            Listener listener = loaded.isPresent()
                    ? new RunListener(settings.task(), (IFile) resource, loaded.get())
                    : new BenchListener(process, resource.getProject());
            SolverJob job = new SolverJob(child, process, listener, expectedTime(settings));
            job.addJobChangeListener(IJobChangeListener.onDone(event -> start.ifPresent(SolverLaunch::delete)));
            process.announce();
            job.schedule();
        } catch (IOException e) {
            start.ifPresent(SolverLaunch::delete);
            throw new CoreException(Status.error("The solver's process cannot be started: " + e.getMessage(), e));
        }
    }

    private static Optional<Path> writeStart(IFile file, LoadedProject loaded) throws CoreException {
        Optional<StartingSchedule> start =
                StartingSchedule.offeredFor(file, loaded.project().name());
        try {
            return start.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Files.writeString(
                            Files.createTempFile("psplib-energy-start", ".json"),
                            start.get().json()));
        } catch (IOException e) {
            throw new CoreException(
                    Status.error("The schedule to begin from cannot be written: " + TextFiles.causeOf(e), e));
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            EnergyPlugin.log().warn("Cannot delete " + file + ": " + TextFiles.causeOf(e));
        }
    }

    /** Reads the project now, so that a file with errors starts no process. Empty for a benchmark. */
    private static Optional<LoadedProject> load(LaunchSettings settings, IResource resource) throws CoreException {
        if (settings.task() == LaunchCommand.BENCH || !(resource instanceof IFile file)) {
            return Optional.empty();
        }
        try {
            return Optional.of(WorkspaceProjects.load(file, settings.find(Setting.PROJECT)));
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

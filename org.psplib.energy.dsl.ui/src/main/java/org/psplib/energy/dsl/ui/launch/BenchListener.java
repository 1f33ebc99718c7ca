package org.psplib.energy.dsl.ui.launch;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.console.IConsoleConstants;

/** Puts a benchmark's table into the Console, as the command line prints it. */
final class BenchListener implements Listener {
    private static final Pattern PROGRESS = Pattern.compile("progress (\\d+) (\\d+)");

    private final SolverProcess process;
    private final IProject project;
    private String status = "";

    BenchListener(SolverProcess process, IProject project) {
        this.process = process;
        this.project = project;
        Views.show(IConsoleConstants.ID_CONSOLE_VIEW);
    }

    @Override
    public void onOutput(List<String> lines) {
        lines.forEach(process.output::println);
    }

    @Override
    public void onMessage(String line) {
        Matcher progress = PROGRESS.matcher(line);
        if (progress.matches()) {
            status = progress.group(1) + " of " + progress.group(2) + " runs";
        } else {
            process.errors.println(line);
        }
    }

    @Override
    public String status() {
        return status;
    }

    @Override
    public boolean hasWorkToKeep() {
        return true;
    }

    @Override
    public void onEnd(Optional<String> failure) {
        failure.filter(message -> !process.errors.getContents().contains(message))
                .ifPresent(process.errors::println);
        Job.createSystem("Refreshing the results", monitor -> {
                    project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
                })
                .schedule();
    }
}

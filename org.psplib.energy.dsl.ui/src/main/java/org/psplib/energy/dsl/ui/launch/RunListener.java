package org.psplib.energy.dsl.ui.launch;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.views.RunHandle;
import org.psplib.energy.dsl.ui.views.RunStore;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.result.ResultReader;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.study.tradeoff.FrontJson;

/** Feeds the views with each better schedule, or each state of a Pareto front. */
final class RunListener implements Listener {
    private final LaunchCommand task;
    private final Project project;
    private final RunHandle run;
    private boolean hasResult;
    private String status = "no schedule yet";

    RunListener(LaunchCommand task, IFile file, LoadedProject loaded) {
        this.task = task;
        this.project = loaded.project();
        run = RunStore.get().begin(file, loaded);
        Views.show(task == LaunchCommand.PARETO ? EnergyPlugin.RUNS_VIEW : EnergyPlugin.SCHEDULE_VIEW);
    }

    @Override
    public void onOutput(List<String> lines) throws InputException {
        // Each line is the whole state, so only the newest is read. Java itself prints other lines when it crashes.
        Optional<String> newest =
                lines.stream().filter(line -> line.startsWith("{")).reduce((older, newer) -> newer);
        if (newest.isEmpty()) {
            return;
        }
        hasResult = true;
        if (task == LaunchCommand.PARETO) {
            run.update(FrontJson.read(newest.get(), project));
            status = "tracing the front";
        } else {
            Result result = ResultReader.result(newest.get(), project);
            run.update(result);
            result.value().ifPresent(value -> status = "best so far " + value.toDecimalString(4));
        }
    }

    @Override
    public void onMessage(String line) {
        // The editor shows the warnings and the views show the notices; printing would put the Console over both.
    }

    @Override
    public String status() {
        return status;
    }

    @Override
    public boolean hasWorkToKeep() {
        return hasResult;
    }

    @Override
    public void onEnd(Optional<String> failure) {
        failure.ifPresentOrElse(run::fail, run::finish);
    }
}

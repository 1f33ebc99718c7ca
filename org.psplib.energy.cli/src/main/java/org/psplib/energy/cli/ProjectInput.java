package org.psplib.energy.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The one project that a command works on. */
final class ProjectInput {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A project: .energy, PSPLIB, MMLIB, Patterson, ProGen/max or a job shop.")
    Path file = Path.of("");

    @Mixin
    ProjectOptions options;

    /** Prints the warnings. A project whose limits no schedule can meet is an InputException, for exit status 3. */
    LoadedProject load() throws InputException {
        LoadedProject loaded = read();
        if (Failures.provesInfeasible(loaded.warnings())) {
            throw new InputException(loaded.warnings());
        }
        return warnOf(loaded);
    }

    /** Prints the warnings, among them the errors that show the project to have no schedule. */
    LoadedProject loadEvenIfInfeasible() throws InputException {
        return warnOf(read());
    }

    /** What no output may replace. */
    Inputs files() {
        return Inputs.ofProjects(List.of(file));
    }

    private LoadedProject read() throws InputException {
        return options.load(file, Optional.ofNullable(options.name));
    }

    private LoadedProject warnOf(LoadedProject loaded) {
        loaded.warnings().forEach(warning -> spec.commandLine().getErr().println(warning.render()));
        return loaded;
    }
}

package org.psplib.energy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the problems of files. */
@Command(name = "validate", description = "Print the problems of project files, with their lines.")
final class ValidateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Project files, or folders of them.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--energy-column",
            paramLabel = "COLUMN",
            description = "The non-renewable column that holds energy, such as N2, in .mm files that do not say.")
    @Nullable
    String energyColumn;

    @Override
    public Integer call() throws InputException {
        PrintWriter out = spec.commandLine().getOut();
        boolean failed = false;
        for (InputFolders.Found found : InputFolders.projectsIn(paths)) {
            List<Diagnostic> diagnostics = ProjectFiles.validate(found.file(), Optional.ofNullable(energyColumn));
            diagnostics.forEach(diagnostic -> out.println(diagnostic.render()));
            failed |= diagnostics.stream().anyMatch(Diagnostic::isError);
            if (diagnostics.isEmpty()) {
                out.println(found.file() + ": no problems");
            }
        }
        return failed ? ExitStatus.BAD_INPUT : ExitStatus.DONE;
    }
}

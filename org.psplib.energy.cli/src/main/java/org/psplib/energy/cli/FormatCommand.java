package org.psplib.energy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.psplib.energy.dsl.formatting.Formatter;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Lines;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Workspace;
import org.psplib.energy.formats.AtomicFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lays files out in the standard style. */
@Command(name = "format", description = "Format .energy files in place.")
final class FormatCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = ".energy files, or folders of them.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Change nothing; list the files that are not formatted, and fail if there are any.")
    boolean check;

    @Override
    public Integer call() throws InputException {
        boolean passed = true;
        for (InputFolders.Found found : InputFolders.projectsIn(paths)) {
            try {
                if (found.file().toString().toLowerCase(Locale.ROOT).endsWith(".energy")) {
                    passed &= format(found.file());
                } else if (found.wasNamed()) {
                    throw new InputException(
                            Location.ofFile(found.file().toString()),
                            "not-energy",
                            "Only .energy files can be formatted. Name one, or a folder of them.");
                }
            } catch (InputException e) {
                spec.commandLine().getErr().println(e.getMessage());
                passed = false;
            }
        }
        return passed ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    }

    private boolean format(Path file) throws InputException {
        String text = Workspace.NONE.textOf(file);
        List<Edit> edits = Formatter.edits(new Snapshot(file, text, Workspace.NONE));
        if (edits.isEmpty()) {
            return true;
        }
        PrintWriter out = spec.commandLine().getOut();
        if (check) {
            out.println(file + ":" + (new Lines(text).lineOf(edits.get(0).span().end()) + 1) + ": not formatted");
        } else {
            AtomicFiles.write(file, Edit.apply(text, edits));
            out.println(file + ": formatted");
        }
        return !check;
    }
}

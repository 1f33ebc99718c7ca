package org.psplib.energy.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.cli.server.EnergyServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Serves an editor. */
@Command(name = "lsp", description = "Run the language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    /** Some editors add it unasked. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Option(
            names = "--clientProcessId",
            paramLabel = "PID",
            description = "End when this process, the editor, has ended.")
    @Nullable
    Long clientProcessId;

    @Override
    public Integer call() {
        // A library's stray line on standard output would break the protocol.
        System.setOut(System.err);
        // From inside a container the editor's process is not seen; the end of the input still ends the server.
        Optional<ProcessHandle> client =
                Optional.ofNullable(clientProcessId).filter(id -> id > 0).flatMap(ProcessHandle::of);
        return EnergyServer.serve(Main.of(spec).in(), new FileOutputStream(FileDescriptor.out), client)
                ? ExitStatus.DONE
                : ExitStatus.BAD_INPUT;
    }
}

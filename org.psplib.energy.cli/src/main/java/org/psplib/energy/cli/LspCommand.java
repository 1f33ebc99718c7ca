package org.psplib.energy.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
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

    @Override
    public Integer call() {
        // A library's stray line on standard output would break the protocol.
        System.setOut(System.err);
        return EnergyServer.serve(Main.of(spec).in(), new FileOutputStream(FileDescriptor.out))
                ? ExitStatus.DONE
                : ExitStatus.BAD_INPUT;
    }
}

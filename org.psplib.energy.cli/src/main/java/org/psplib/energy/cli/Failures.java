package org.psplib.energy.cli;

import java.io.PrintWriter;
import java.util.List;
import org.psplib.energy.analysis.Finding;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.solve.RefusalException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns what went wrong into a message and an exit status. */
final class Failures {
    private Failures() {}

    static int ofUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParent() == null
                && failure.getMessage() != null
                && failure.getMessage().startsWith("Missing required subcommand")) {
            command.usage(err);
            return ExitStatus.BAD_USAGE;
        }
        err.println("error: " + failure.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        return ExitStatus.BAD_USAGE;
    }

    static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException input) {
            err.println(input.getMessage());
            return provesInfeasible(input.diagnostics()) ? ExitStatus.INFEASIBLE : ExitStatus.BAD_INPUT;
        }
        if (failure instanceof RefusalException refusal) {
            err.println("error: " + refusal.getMessage());
            return refusal.isAboutOptions() ? ExitStatus.BAD_USAGE : ExitStatus.BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            err.println("error: The work does not fit in "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory. Allow more, as in JAVA_OPTS=-Xmx4g.");
        } else if (Boolean.getBoolean("psplib.trace")) {
            failure.printStackTrace(err);
        } else {
            err.println("error: psplib-energy has a fault: " + failure
                    + ". For a report, run it again with JAVA_OPTS=-Dpsplib.trace=true.");
        }
        return ExitStatus.BAD_INPUT;
    }

    /** True where there are errors, and each shows limits that no schedule can meet rather than a malformed file. */
    static boolean provesInfeasible(List<Diagnostic> diagnostics) {
        List<Diagnostic> errors =
                diagnostics.stream().filter(Diagnostic::isError).toList();
        return !errors.isEmpty() && errors.stream().allMatch(error -> Finding.provesInfeasible(error.code()));
    }
}

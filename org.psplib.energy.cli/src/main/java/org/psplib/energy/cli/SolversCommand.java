package org.psplib.energy.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.solve.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists what {@code --solver} and {@code --param} take. */
@Command(name = "solvers", description = "List the solvers and their parameters.")
final class SolversCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        for (Solver solver : Workbench.solvers()) {
            out.println(solver.name() + ": " + solver.description());
            Map<String, String> parameters = new LinkedHashMap<>();
            solver.parameters()
                    .forEach(parameter -> parameters.put(
                            "    " + parameter.name() + "=" + parameter.defaultValue(), parameter.description()));
            out.print(TextTable.pairs(parameters));
        }
        return ExitStatus.DONE;
    }
}

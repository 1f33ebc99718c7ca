package org.psplib.energy.tables.cells;

import java.util.List;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;

/** An error or a warning about a table, with the words that would each settle it. The message names them too. */
public record TableProblem(Diagnostic diagnostic, List<Remedy> remedies) {
    public TableProblem {
        remedies = List.copyOf(remedies);
    }

    /** The problem behind any failure to read a table. */
    public static TableProblem of(InputException failure) {
        return new TableProblem(
                failure.diagnostics().get(0), failure instanceof TableException table ? table.remedies() : List.of());
    }
}

package org.psplib.energy.tables.cells;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;

/**
 * An error or a warning about a table, with the words that would each settle it. The message names them too.
 *
 * @param column from 0, where the problem is known to lie in one cell
 */
public record TableProblem(Diagnostic diagnostic, List<Remedy> remedies, OptionalInt column) {
    public TableProblem(Diagnostic diagnostic, List<Remedy> remedies) {
        this(diagnostic, remedies, OptionalInt.empty());
    }

    public TableProblem {
        remedies = List.copyOf(remedies);
    }

    /** The problem behind any failure to read a table. */
    public static TableProblem of(InputException failure) {
        Diagnostic cause = failure.diagnostics().get(0);
        return failure instanceof TableException table
                ? new TableProblem(cause, table.remedies(), table.column())
                : new TableProblem(cause, List.of());
    }

    /** Empty where the problem has no line: it is one of the whole table, or of a workbook. */
    public Optional<BadCell> cell() {
        Location at = diagnostic.location();
        return at.line() == 0
                ? Optional.empty()
                : Optional.of(new BadCell(Path.of(at.file()), at.line(), column, diagnostic.message()));
    }
}

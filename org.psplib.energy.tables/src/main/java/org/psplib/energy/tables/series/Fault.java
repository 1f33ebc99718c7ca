package org.psplib.energy.tables.series;

import java.util.List;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;

/**
 * Something wrong with one row. It is an error only where the horizon needs that row.
 *
 * @param from the first second that it puts in doubt
 * @param advice what to do about it, naming the remedies if there are any
 */
record Fault(Row row, long from, long to, String code, String cause, String advice, List<Remedy> remedies) {
    /** For a row whose time is not known. */
    static Fault unplaced(Row row, String code, String cause, String advice) {
        return new Fault(row, 0, 0, code, cause, advice, List.of());
    }

    boolean touches(long start, long end) {
        return from < end && start < to;
    }

    InputException asError(TableSource source) {
        return source.error(row, code, cause + " " + advice, remedies);
    }

    TableProblem asWarning(TableSource source, int others) {
        String more = others == 0 ? "" : " So it is with " + others + (others == 1 ? " more row." : " more rows.");
        return source.warning(
                row,
                code,
                cause + " The horizon does not need this row." + more + (remedies.isEmpty() ? "" : " " + advice),
                remedies);
    }
}

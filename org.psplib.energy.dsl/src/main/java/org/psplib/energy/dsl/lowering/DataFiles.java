package org.psplib.energy.dsl.lowering;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.scoping.Imports;
import org.psplib.energy.dsl.scoping.RecentTables;
import org.psplib.energy.dsl.scoping.TableWords;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.tables.cells.Selection;
import org.psplib.energy.tables.series.SeriesColumn;
import org.psplib.energy.tables.series.SeriesTable;

/** The files that series name. */
public final class DataFiles {
    private static final RecentTables<SeriesTable> TABLES = new RecentTables<>();

    private DataFiles() {}

    /** The path counts from the folder of the file that holds the series. Empty where it is no path on this system. */
    public static Optional<Path> pathOf(Series series) {
        try {
            return Optional.ofNullable(series.getFile())
                    .map(name -> Imports.resolve(series.eResource(), name))
                    .flatMap(DataFiles::pathOf);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public static Optional<Path> pathOf(URI uri) {
        try {
            return Optional.ofNullable(uri.toFileString()).map(Path::of);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public static SeriesTable read(Series series) throws InputException {
        String name = String.valueOf(series.getFile());
        Path path = pathOf(series)
                .filter(Files::isRegularFile)
                .orElseThrow(() -> new InputException(
                        Location.ofFile(name),
                        IssueCodes.SERIES_FILE,
                        "There is no such file. The path counts from this file's folder; correct it."));
        Optional<String> sheet = TableWords.sheetIn(series.getOptions());
        Selection selection = TableWords.optionsIn(series.getOptions()).selection();
        return TABLES.read(path, List.of(sheet, selection), () -> SeriesTable.read(path, sheet, selection));
    }

    public static SeriesColumn column(Series series) throws InputException {
        return read(series).sum(TableWords.columnsIn(series.getOptions()));
    }
}
